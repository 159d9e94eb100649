import { NotFoundError } from "@rosterd/kernel/errors";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Membership, Organization } from "../../domain/records.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

export interface OrganizationQueries {
  getOrganization(id: string): Promise<Organization>;
  listOrganizations: OrganizationRepository["list"];
  listMembers(organizationId: string, page: PageRequest): Promise<Page<Membership>>;
  /** By our id or Clerk's. */
  listMembershipsOfUser(userId: string, page: PageRequest): Promise<Page<Membership>>;
}

export interface QueryDependencies {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  getUser(query: {
    id: string;
    includeDeleted: true;
  }): Promise<{ identityProviderUserId: string; deletedAt: string | null }>;
}

export function createOrganizationQueries({
  organizations,
  memberships,
  getUser,
}: QueryDependencies): OrganizationQueries {
  async function getOrganization(id: string): Promise<Organization> {
    const organization = await organizations.find(id);
    if (!organization || organization.deletedAt) throw new NotFoundError("Organization");
    return organization;
  }

  // A membership may arrive before its organization or user, so a parent is looked for only when nothing is listed.
  return {
    getOrganization,
    listOrganizations: organizations.list,

    async listMembers(organizationId, page) {
      const members = await memberships.list({ organizationId }, page);
      if (members.items.length === 0 && !page.cursor) await getOrganization(organizationId);
      return members;
    },

    async listMembershipsOfUser(id, page) {
      const byClerkId = await memberships.list({ identityProviderUserId: id }, page);
      if (byClerkId.items.length > 0) return byClerkId;
      const { identityProviderUserId, deletedAt } = await getUser({ id, includeDeleted: true });
      if (deletedAt) throw new NotFoundError("User");
      return identityProviderUserId === id ? byClerkId : memberships.list({ identityProviderUserId }, page);
    },
  };
}
