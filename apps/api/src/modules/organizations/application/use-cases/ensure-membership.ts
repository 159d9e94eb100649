import type { Membership } from "../../domain/membership.ts";
import type { MembershipRepository, UserInOrganization } from "../ports/repositories.port.ts";

/** The membership that counts. If the mirror knows nothing of this user in this organization, Clerk is asked first. */
export type EnsureMembership = (pair: UserInOrganization) => Promise<Membership | undefined>;

/** Merges the membership and its organization, if Clerk has one and says so within two seconds. It never rejects. */
export type CopyMembership = (pair: UserInOrganization) => Promise<void>;

export function createEnsureMembershipUseCase(
  memberships: Pick<MembershipRepository, "findOf" | "hasEnded">,
  copyMembership: CopyMembership | undefined,
): EnsureMembership {
  return async (pair) => {
    const known = await memberships.findOf(pair);
    if (known || !copyMembership || (await memberships.hasEnded(pair))) return known;
    await copyMembership(pair);
    return memberships.findOf(pair);
  };
}
