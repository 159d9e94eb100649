import type { MirrorStore, Page, PageRequest } from "../../../../shared/application/ports.ts";
import type { User } from "../../../../shared/domain/records.ts";

export interface UserFilter {
  email?: string;
  q?: string;
  externalId?: string;
  username?: string;
  phone?: string;
  includeDeleted?: boolean;
}

export interface UserRepository extends MirrorStore<User> {
  newId(): string;
  /** By our id or Clerk's. */
  findByAnyId(id: string): Promise<User | undefined>;
  /** Newest first. */
  list(query: UserFilter & PageRequest): Promise<Page<User>>;
}
