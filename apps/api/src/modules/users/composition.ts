import type { Database } from "@rosterd/database";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import type { Deletion } from "#shared/domain/merge.ts";
import { createProfileFetcher } from "./adapters/clerk/fetch-profile.ts";
import { usersRoutes } from "./adapters/http/routes.ts";
import { usersMigrations } from "./adapters/postgres/migrations.ts";
import { createUserRepository } from "./adapters/postgres/user-repository.ts";
import { createDeleteUserUseCase } from "./application/use-cases/delete-user.ts";
import { createEnsureUserUseCase, type EnsureUser } from "./application/use-cases/ensure-user.ts";
import { createGetUserUseCase, type GetUser } from "./application/use-cases/get-user.ts";
import { createUserMirror } from "./application/use-cases/mirror-users.ts";
import {
  createRegisterByIdentityProviderIdUseCase,
  type RegisterByIdentityProviderId,
} from "./application/use-cases/register-by-identity-provider-id.ts";
import type { UserRow } from "./domain/user.ts";

interface Dependencies {
  database: Database;
  unitOfWork: UnitOfWork;
  clerk: ClerkApi | undefined;
  publish: PublishChange;
  eraseElsewhere(deletion: Deletion, addresses: string[]): void;
}

export interface UsersModule extends BuiltInModule {
  mirrors: [Mirror];
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  ensureUser: EnsureUser;
  getUser: GetUser;
  /** By our id or Clerk's. Tombstones are found too. */
  findUser(id: string): Promise<UserRow | undefined>;
  /** These two run inside a unit of work that holds the user. */
  loadUser(id: string): Promise<UserRow | undefined>;
  findDeletedAt(id: string): Promise<string | null>;
}

export function createUsersModule({ database, clerk, ...ports }: Dependencies): UsersModule {
  const users = createUserRepository(database);
  const registerByIdentityProviderId = createRegisterByIdentityProviderIdUseCase({ users, ...ports });
  const deleteUser = createDeleteUserUseCase({ users, ...ports });
  const getUser = createGetUserUseCase({ users });

  return {
    migrations: usersMigrations,
    routes: usersRoutes({ getUser, listUsers: users.list }),
    mirrors: [createUserMirror({ users, registerByIdentityProviderId, deleteUser, ...ports })],
    registerByIdentityProviderId,
    ensureUser: createEnsureUserUseCase({
      users,
      registerByIdentityProviderId,
      fetchProfile: createProfileFetcher(clerk),
    }),
    getUser,
    findUser: users.findByAnyId,
    loadUser: users.load,
    findDeletedAt: async (id) => (await users.load(id))?.deletedAt ?? null,
  };
}
