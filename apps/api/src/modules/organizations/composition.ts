import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { EndWith } from "#shared/application/mirror.ts";
import { createReadUnder, type Owners } from "#shared/application/owners.ts";
import { organizationsRoutes } from "./adapters/http/routes.ts";
import { createMembershipRepository } from "./adapters/postgres/membership-repository.ts";
import { organizationsMigrations } from "./adapters/postgres/migrations.ts";
import { createOrganizationRepository } from "./adapters/postgres/organization-repository.ts";
import type { MembershipRepository, OrganizationRepository } from "./application/ports/repositories.port.ts";
import { createOrganizationMirrors } from "./application/use-cases/mirror-organizations.ts";
import { createOrganizationQueries } from "./application/use-cases/read-organizations.ts";

export const organizationsSchema: ModuleSchema = { migrations: organizationsMigrations };

interface Dependencies extends MirrorTools, Pick<Owners, "underUser"> {
  endWith: EndWith;
}

export interface OrganizationsModule extends BuiltInModule, Pick<Owners, "underOrganization"> {
  /** Tombstones are found too. */
  findOrganization: OrganizationRepository["find"];
  /** Inside a unit of work that holds the organization. */
  loadOrganization: OrganizationRepository["load"];
  /** The membership that counts for a user in an organization. */
  findMembershipOf: MembershipRepository["findOf"];
}

export function createOrganizationsModule(tools: Dependencies): OrganizationsModule {
  const organizations = createOrganizationRepository(tools);
  const memberships = createMembershipRepository(tools);
  const underOrganization = createReadUnder("Organization", organizations.find);
  const dependencies = { ...tools, organizations, memberships, underOrganization };

  return {
    routes: organizationsRoutes(createOrganizationQueries(dependencies)),
    mirrors: createOrganizationMirrors(dependencies),
    underOrganization,
    findOrganization: organizations.find,
    loadOrganization: organizations.load,
    findMembershipOf: memberships.findOf,
  };
}
