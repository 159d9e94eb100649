import type { Database } from "@rosterd/database";
import type { BuiltInModule } from "#shared/adapters/built-in-module.ts";
import type { PublishRows } from "#shared/adapters/publish-rows.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import { organizationsRoutes } from "./adapters/http/routes.ts";
import { createMembershipRepository } from "./adapters/postgres/membership-repository.ts";
import { organizationsMigrations } from "./adapters/postgres/migrations.ts";
import { createOrganizationRepository } from "./adapters/postgres/organization-repository.ts";
import type { MembershipFilter } from "./application/ports/repositories.port.ts";
import { createMembershipMirror } from "./application/use-cases/mirror-memberships.ts";
import { createOrganizationMirror } from "./application/use-cases/mirror-organizations.ts";
import { createOrganizationQueries, type QueryDependencies } from "./application/use-cases/read-organizations.ts";
import type { Membership, Organization } from "./domain/records.ts";

interface Dependencies extends Pick<QueryDependencies, "getUser"> {
  database: Database;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  publishRows: PublishRows;
  loadUser(identityProviderUserId: string): Promise<Mirrored | undefined>;
}

export interface OrganizationsModule extends BuiltInModule {
  /** Tombstones are found too. */
  findOrganization(id: string): Promise<Organization | undefined>;
  /** The membership that counts for a user in an organization. */
  findMembershipOf(pair: Required<MembershipFilter>): Promise<Membership | undefined>;
}

export function createOrganizationsModule({ database, publishRows, ...ports }: Dependencies): OrganizationsModule {
  const organizations = createOrganizationRepository(database);
  const memberships = createMembershipRepository(database, publishRows);
  const dependencies = { organizations, memberships, ...ports };

  return {
    migrations: organizationsMigrations,
    routes: organizationsRoutes(createOrganizationQueries(dependencies)),
    mirrors: [createOrganizationMirror(dependencies), createMembershipMirror(dependencies)],
    findOrganization: organizations.find,
    findMembershipOf: async (pair) => (await memberships.list(pair, { limit: 1 })).items[0],
  };
}
