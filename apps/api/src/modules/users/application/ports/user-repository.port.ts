import type { MirrorStore } from "#shared/application/mirror.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { User, UserRow } from "../../domain/user.ts";

export interface UserFilter {
  email?: string;
  q?: string;
  externalId?: string;
  username?: string;
  phone?: string;
  includeDeleted?: boolean;
}

export interface UserRepository extends MirrorStore<UserRow> {
  newId(): string;
  /** By our id or Clerk's. */
  findByAnyId(id: string): Promise<UserRow | undefined>;
  /** Newest first. */
  list(query: UserFilter & PageRequest): Promise<Page<User>>;
}
