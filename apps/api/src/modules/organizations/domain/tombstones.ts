import { earliest } from "../../../shared/domain/merge.ts";
import {
  BLANK_MEMBERSHIP,
  BLANK_ORGANIZATION,
  type Membership,
  type MembershipProfile,
  type Organization,
} from "../../../shared/domain/records.ts";

export function deletedOrganization(id: string, deletedAt: string, known?: Organization): Organization {
  return { ...BLANK_ORGANIZATION, id, version: null, deletedAt: earliest(deletedAt, known?.deletedAt) };
}

/** Keeps the ids of the user and the organization, from whichever of the row and the event has them. */
export function deletedMembership(
  id: string,
  deletedAt: string,
  known?: Membership,
  told?: MembershipProfile,
): Membership {
  return {
    ...BLANK_MEMBERSHIP,
    id,
    organizationId: known?.organizationId ?? told?.organizationId ?? null,
    identityProviderUserId: known?.identityProviderUserId ?? told?.identityProviderUserId ?? null,
    version: null,
    deletedAt: earliest(deletedAt, known?.deletedAt),
  };
}
