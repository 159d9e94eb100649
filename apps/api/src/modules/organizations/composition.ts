import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { createReadUnder, type Owners } from "#shared/application/owners.ts";
import { createMembershipCopier } from "./adapters/clerk/fetch-membership.ts";
import { organizationsRoutes } from "./adapters/http/routes.ts";
import { organizationsDefinitions } from "./adapters/postgres/definitions.ts";
import { createMembershipRepository } from "./adapters/postgres/membership-repository.ts";
import { membershipTimesTable, removedMembershipsTable } from "./adapters/postgres/membership-times.ts";
import { organizationsMigrations } from "./adapters/postgres/migrations.ts";
import { createOrganizationRepository } from "./adapters/postgres/organization-repository.ts";
import type { MembershipRepository, OrganizationRepository } from "./application/ports/repositories.port.ts";
import { createEnsureMembershipUseCase, type EnsureMembership } from "./application/use-cases/ensure-membership.ts";
import { createOrganizationQueries } from "./application/use-cases/read-organizations.ts";
import { MEMBERSHIP } from "./domain/membership.ts";
import { ORGANIZATION } from "./domain/organization.ts";

export const organizationsSchema: ModuleSchema = {
  migrations: organizationsMigrations,
  definitions: organizationsDefinitions,
  kinds: [ORGANIZATION, MEMBERSHIP],
  batchTables: [membershipTimesTable, removedMembershipsTable],
};

interface Dependencies extends MirrorTools, Pick<Owners, "underUser"> {
  clerk: ClerkApi | undefined;
}

export interface OrganizationsModule extends BuiltInModule, Pick<Owners, "underOrganization"> {
  /** Tombstones are found too. */
  findOrganization: OrganizationRepository["find"];
  /** The membership that counts for a user in an organization. */
  findMembershipOf: MembershipRepository["findOf"];
  ensureMembership: EnsureMembership;
}

export function createOrganizationsModule(tools: Dependencies): OrganizationsModule {
  const organizations = createOrganizationRepository(tools.database);
  const memberships = createMembershipRepository(tools.database);
  const underOrganization = createReadUnder("Organization", organizations.find);
  const copyMembership = tools.clerk && createMembershipCopier(tools.clerk, tools.commit);
  const dependencies = { ...tools, organizations, memberships, underOrganization };

  return {
    routes: organizationsRoutes(createOrganizationQueries(dependencies)),
    records: [organizations, memberships],
    underOrganization,
    findOrganization: organizations.find,
    findMembershipOf: memberships.findOf,
    ensureMembership: createEnsureMembershipUseCase(memberships, copyMembership),
  };
}
