import type { Database } from "@rosterd/database";
import type { Routes } from "../../shared/adapters/http.ts";
import type { PublishRows } from "../../shared/adapters/publish-rows.ts";
import type { Mirror, PublishChange, UnitOfWork } from "../../shared/application/ports.ts";
import type {
  Membership,
  MembershipProfile,
  Organization,
  OrganizationProfile,
  User,
} from "../../shared/domain/records.ts";
import { organizationsRoutes } from "./adapters/http/routes.ts";
import { createMembershipRepository } from "./adapters/postgres/membership-repository.ts";
import { createOrganizationRepository } from "./adapters/postgres/organization-repository.ts";
import type { EndMemberships, MembershipFilter } from "./application/ports/repositories.port.ts";
import { createMembershipMirror } from "./application/use-cases/mirror-memberships.ts";
import { createOrganizationMirror } from "./application/use-cases/mirror-organizations.ts";
import { createOrganizationQueries } from "./application/use-cases/read-organizations.ts";

export { organizationsMigrations } from "./adapters/postgres/migrations.ts";

interface Dependencies {
  database: Database;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  publishRows: PublishRows;
  getUser(query: { id: string; includeDeleted: true }): Promise<User>;
  loadUser(identityProviderUserId: string): Promise<User | undefined>;
}

export interface OrganizationsModule {
  routes: Routes;
  organizationMirror: Mirror<OrganizationProfile>;
  membershipMirror: Mirror<MembershipProfile>;
  eraseMember: EndMemberships;
  /** These two find tombstones too. */
  findOrganization(id: string): Promise<Organization | undefined>;
  findMembership(id: string): Promise<Membership | undefined>;
  /** The membership that counts for a user in an organization. */
  findMembershipOf(pair: Required<MembershipFilter>): Promise<Membership | undefined>;
}

export function createOrganizationsModule({ database, publishRows, ...ports }: Dependencies): OrganizationsModule {
  const organizations = createOrganizationRepository(database);
  const memberships = createMembershipRepository(database, publishRows);
  const dependencies = { organizations, memberships, ...ports };

  return {
    routes: organizationsRoutes(createOrganizationQueries(dependencies)),
    organizationMirror: createOrganizationMirror(dependencies),
    membershipMirror: createMembershipMirror(dependencies),
    eraseMember: memberships.endAllOfUser,
    findOrganization: organizations.find,
    findMembership: memberships.find,
    findMembershipOf: async (pair) => (await memberships.list(pair, { limit: 1 })).items[0],
  };
}
