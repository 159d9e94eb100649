import type { MirrorStore } from "#shared/application/mirror.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import type { User, UserRow } from "../../domain/user.ts";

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

export interface UserRepository extends Omit<MirrorStore<UserRow>, "find">, Pick<MirrorStore<User & Mirrored>, "find"> {
  newId(): string;
  /** Inside the unit of work that saves the user. */
  saveIdentities(user: UserRow, before: UserRow | undefined): void;
  /** By our id or Clerk's. */
  findByAnyId(id: string): Promise<User | undefined>;
  /** Newest first. */
  list(query: UserFilter & PageRequest): Promise<Page<User>>;
}
