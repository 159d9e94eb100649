import type { Records } from "#mirror/application/ports.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { User } from "../../domain/user.ts";

export interface UserFilter {
  email?: string;
  q?: string;
  externalId?: string;
  username?: string;
  phone?: string;
  provider?: string;
  providerUserId?: string;
  includeDeleted?: boolean;
}

export interface UserRepository extends Records<User> {
  /** By our id or Clerk's. */
  findByAnyId(id: string): Promise<User | undefined>;
  /** Newest first. */
  list(query: UserFilter & PageRequest): Promise<Page<User>>;
}
