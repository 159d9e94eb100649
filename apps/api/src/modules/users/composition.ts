import type { Database } from "@rosterd/database";
import type { Routes } from "../../shared/adapters/http.ts";
import type {
  Mirror,
  PublishChange,
  RegisterByIdentityProviderId,
  UnitOfWork,
} from "../../shared/application/ports.ts";
import { type Deletion, lockOn } from "../../shared/domain/merge.ts";
import { merge } from "../../shared/domain/merge-fields.ts";
import type { User, UserProfile } from "../../shared/domain/records.ts";
import { usersRoutes } from "./adapters/http/routes.ts";
import { createUserRepository } from "./adapters/postgres/user-repository.ts";
import { createDeleteUserUseCase, type DeleteUser } from "./application/use-cases/delete-user.ts";
import { createGetUserUseCase, type GetUser } from "./application/use-cases/get-user.ts";
import { createRegisterByIdentityProviderIdUseCase } from "./application/use-cases/register-by-identity-provider-id.ts";
import { USER_RULES } from "./domain/user.ts";

export { usersMigrations } from "./adapters/postgres/migrations.ts";

interface Dependencies {
  database: Database;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  eraseElsewhere(deletion: Deletion, addresses: string[]): void;
}

export interface UsersModule {
  routes: Routes;
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  deleteUser: DeleteUser;
  getUser: GetUser;
  /** By Clerk's id. Tombstones are found too. */
  findUser(id: string): Promise<User | undefined>;
  /** These two run inside a unit of work that holds the user. */
  loadUser(id: string): Promise<User | undefined>;
  findDeletedAt(id: string): Promise<string | null>;
  mirror: Mirror<UserProfile>;
}

export function createUsersModule({ database, unitOfWork, publish, eraseElsewhere }: Dependencies): UsersModule {
  const users = createUserRepository(database);
  const registerByIdentityProviderId = createRegisterByIdentityProviderIdUseCase({ users, unitOfWork, publish });
  const deleteUser = createDeleteUserUseCase({ users, unitOfWork, publish, eraseElsewhere });
  const getUser = createGetUserUseCase({ users });

  return {
    routes: usersRoutes({ getUser, listUsers: users.list }),
    registerByIdentityProviderId,
    deleteUser,
    getUser,
    findUser: users.find,
    loadUser: users.load,
    findDeletedAt: async (id) => (await users.load(id))?.deletedAt ?? null,
    mirror: {
      merge: async (profile, source) =>
        (await registerByIdentityProviderId({ identityProviderUserId: profile.id, profile, source })).verdict,
      compare: (profile) =>
        unitOfWork(
          [lockOn.user(profile.id)],
          async () => merge(await users.load(profile.id), profile, "sync", USER_RULES).verdict,
        ),
      delete: deleteUser,
      listLive: users.listLive,
      count: users.count,
    },
  };
}
