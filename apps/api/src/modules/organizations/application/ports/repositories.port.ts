import type { RecordStore, Repository } from "#shared/application/mirror.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import type { Membership, MembershipProfile } from "../../domain/membership.ts";
import type { Organization, OrganizationProfile } from "../../domain/organization.ts";

export interface OrganizationRepository extends RecordStore<OrganizationProfile & Mirrored> {
  list(query: { slug?: string; q?: string } & PageRequest): Promise<Page<Organization>>;
}

/** Readers get the role and the permissions that count now, and of two for the same user and organization, the later created. */
export interface MembershipRepository extends Repository<MembershipProfile> {
  findOf(pair: { organizationId: string; identityProviderUserId: string }): Promise<Membership | undefined>;
}
