import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import { merging, readEmbedded } from "#mirror/domain/read-events.ts";
import { createThrottledLookup, listNow } from "#shared/adapters/ask-clerk-now.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { objectOf } from "#shared/domain/clerk-json.ts";
import type { CopyMembership } from "../../application/use-cases/ensure-membership.ts";
import { MEMBERSHIP } from "../../domain/membership.ts";
import { ORGANIZATION } from "../../domain/organization.ts";

export function createMembershipCopier(clerk: ClerkApi, commit: Commit): CopyMembership {
  const askSparingly = createThrottledLookup("auth.membership.unavailable");

  return ({ organizationId, identityProviderUserId }) =>
    askSparingly(JSON.stringify([organizationId, identityProviderUserId]), async () => {
      const path = `/users/${encodeURIComponent(identityProviderUserId)}/organization_memberships`;
      for await (const [data, reply] of listNow(clerk, path)) {
        const listed = objectOf(data.organization).id === organizationId && reply.read(MEMBERSHIP.read, data);
        if (!listed) continue;
        // The reply need not name the user, since the request did.
        const snapshot = { ...listed, fields: { ...listed.fields, identityProviderUserId } };
        const embedded = readEmbedded([ORGANIZATION], MEMBERSHIP, data, reply.sighting, "sign-in");
        return void (await commit(applying(...embedded, merging(MEMBERSHIP, snapshot, "sign-in"))));
      }
    });
}
