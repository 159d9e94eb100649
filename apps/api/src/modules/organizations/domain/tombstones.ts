import { type Deletion, earliest, isInferred, tombstone } from "#shared/domain/merge.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import {
  BLANK_MEMBERSHIP,
  BLANK_ORGANIZATION,
  type MembershipProfile,
  type MembershipRow,
  type OrganizationRow,
} from "./records.ts";

export function deletedOrganization(deletion: Deletion, known?: OrganizationRow): OrganizationRow {
  return { ...BLANK_ORGANIZATION, id: deletion.id, ...tombstone(deletion, known) };
}

/** Keeps the ids of the user and the organization, from whichever of the row and the event has them. */
export function deletedMembership(
  deletion: Deletion,
  known?: MembershipRow,
  told?: Partial<MembershipProfile>,
): MembershipRow {
  return {
    ...BLANK_MEMBERSHIP,
    id: deletion.id,
    organizationId: known?.organizationId ?? told?.organizationId ?? null,
    identityProviderUserId: known?.identityProviderUserId ?? told?.identityProviderUserId ?? null,
    ...tombstone(deletion, known),
  };
}

/** The delete that these rows' tombstones amount to, if any is one: as early as the first, and final if any is. */
export function endOf(...rows: (Mirrored | undefined)[]): Omit<Deletion, "id"> | undefined {
  const gone = rows.filter((row) => row?.deletedAt);
  const [first, ...others] = gone.map((row) => row?.deletedAt);
  return first
    ? { deletedAt: earliest(first, ...others), source: gone.every(isInferred) ? "sync" : "webhook" }
    : undefined;
}
