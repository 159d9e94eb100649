import type { Database, JobQueue } from "@rosterd/database";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { inSteps, scheduleHourly } from "#shared/adapters/hourly.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import { createReadUnder, type Owners } from "#shared/application/owners.ts";
import type { PublishChange } from "#shared/application/ports.ts";
import { createProfileFetcher } from "./adapters/clerk/fetch-profile.ts";
import { usersRoutes } from "./adapters/http/routes.ts";
import { createErasedAddresses } from "./adapters/postgres/erased-addresses.ts";
import { usersMigrations } from "./adapters/postgres/migrations.ts";
import { createUserRepository } from "./adapters/postgres/user-repository.ts";
import type { ErasedAddresses } from "./application/ports/erased-addresses.port.ts";
import type { UserRepository } from "./application/ports/user-repository.port.ts";
import { createDeleteUserUseCase } from "./application/use-cases/delete-user.ts";
import { createEnsureUserUseCase, type EnsureUser } from "./application/use-cases/ensure-user.ts";
import {
  createEraseTracesUseCase,
  type EraseTracesDependencies,
  sweepAddresses,
} from "./application/use-cases/erase-traces.ts";
import { createGetUserUseCase, type GetUser } from "./application/use-cases/get-user.ts";
import { createUserMirror } from "./application/use-cases/mirror-users.ts";
import {
  createRegisterByIdentityProviderIdUseCase,
  type RegisterByIdentityProviderId,
} from "./application/use-cases/register-by-identity-provider-id.ts";

export const usersSchema: ModuleSchema = { migrations: usersMigrations };

interface Dependencies extends Omit<EraseTracesDependencies, "erasedAddresses"> {
  database: Database;
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  publish: PublishChange;
}

export interface UsersModule extends BuiltInModule, Pick<Owners, "underUser"> {
  mirrors: [Mirror];
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  ensureUser: EnsureUser;
  getUser: GetUser;
  /** By our id or Clerk's. Tombstones are found too. */
  findUser: UserRepository["findByAnyId"];
  /** These two run inside a unit of work that holds the user, or the address. */
  loadUser: UserRepository["load"];
  loadErasedAddress: ErasedAddresses["load"];
}

export function createUsersModule({ database, jobs, clerk, ...given }: Dependencies): UsersModule {
  const users = createUserRepository(database);
  const erasure = { ...given, erasedAddresses: createErasedAddresses(database) };
  const ports = { ...given, users, eraseTraces: createEraseTracesUseCase(erasure) };
  const registerByIdentityProviderId = createRegisterByIdentityProviderIdUseCase(ports);
  const ensureUser = createEnsureUserUseCase({
    users,
    registerByIdentityProviderId,
    fetchProfile: createProfileFetcher(clerk),
  });
  const getUser = createGetUserUseCase({ users });
  scheduleHourly(jobs, "erased-addresses", (signal) =>
    inSteps(signal, () => sweepAddresses(erasure)).then(erasure.erasedAddresses.dropOld),
  );

  return {
    routes: usersRoutes({ getUser, ensureUser, listUsers: users.list }),
    mirrors: [createUserMirror({ ...ports, registerByIdentityProviderId, deleteUser: createDeleteUserUseCase(ports) })],
    registerByIdentityProviderId,
    ensureUser,
    getUser,
    findUser: users.findByAnyId,
    underUser: createReadUnder("User", users.findByAnyId),
    loadUser: users.load,
    loadErasedAddress: erasure.erasedAddresses.load,
  };
}
