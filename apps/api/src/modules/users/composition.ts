import type { JobQueue } from "@rosterd/database";
import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { scheduleHourly } from "#shared/adapters/hourly.ts";
import { createReadUnder, type Owners } from "#shared/application/owners.ts";
import { createProfileFetcher } from "./adapters/clerk/fetch-profile.ts";
import { usersRoutes } from "./adapters/http/routes.ts";
import { scheduleUnfinishedErasures } from "./adapters/jobs/finish-erasures.ts";
import {
  addressesOfUserTable,
  dropOldErasedAddresses,
  erasedAddressesTable,
} from "./adapters/postgres/erased-addresses.ts";
import { identitiesTable } from "./adapters/postgres/identity-rows.ts";
import { usersMigrations } from "./adapters/postgres/migrations.ts";
import { createUserRepository } from "./adapters/postgres/user-repository.ts";
import type { UserRepository } from "./application/ports/user-repository.port.ts";
import { createEnsureUserUseCase, type EnsureUser } from "./application/use-cases/ensure-user.ts";
import { createGetUserUseCase } from "./application/use-cases/get-user.ts";
import { registerByIdentityProviderId } from "./application/use-cases/register-by-identity-provider-id.ts";
import { USER } from "./domain/user-kind.ts";

export const usersSchema: ModuleSchema = {
  migrations: usersMigrations,
  kinds: [USER],
  batchTables: [identitiesTable, erasedAddressesTable, addressesOfUserTable],
};

interface Dependencies extends MirrorTools {
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
}

export interface UsersModule extends BuiltInModule, Pick<Owners, "underUser"> {
  kind: typeof USER;
  registerByIdentityProviderId: typeof registerByIdentityProviderId;
  ensureUser: EnsureUser;
  /** By our id or Clerk's. Tombstones are found too. */
  findUser: UserRepository["findByAnyId"];
}

export function createUsersModule({ database, commit, jobs, clerk }: Dependencies): UsersModule {
  const users = createUserRepository(database);
  const ensureUser = createEnsureUserUseCase({ users, commit, fetchProfile: createProfileFetcher(clerk) });
  scheduleUnfinishedErasures(jobs, database, commit);
  scheduleHourly(jobs, "erased-addresses", () => dropOldErasedAddresses(database));

  return {
    routes: usersRoutes({ getUser: createGetUserUseCase({ users }), ensureUser, listUsers: users.list }),
    records: [users],
    kind: USER,
    registerByIdentityProviderId,
    ensureUser,
    findUser: users.findByAnyId,
    underUser: createReadUnder("User", users.findByAnyId),
  };
}
