import { createMirror, type MirrorPorts } from "#shared/application/create-mirror.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import { INVITATION, type Invitation } from "../../domain/invitation.ts";
import { DOMAIN, type Domain } from "../../domain/organization-domain.ts";
import { WAITLIST_ENTRY, type WaitlistEntry } from "../../domain/waitlist-entry.ts";
import type { InvitationRepositories } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes
    extends ChangesOf<"invitation", Invitation>,
      ChangesOf<"domain", Domain>,
      ChangesOf<"waitlistEntry", WaitlistEntry> {}
}

export function createInvitationMirrors(
  { invitations, domains, waitlist }: InvitationRepositories,
  ports: MirrorPorts,
): Mirror[] {
  const encode = encodeURIComponent;
  return [
    // Not each organization's own list, which leaves out the invitations that a domain made.
    createMirror(INVITATION, invitations, ports, {
      path: "/organization_invitations",
      locate: ({ id, ownerId }) => ({ path: `/organizations/${encode(ownerId ?? "")}/invitations/${encode(id)}` }),
    }),
    createMirror(DOMAIN, domains, ports, {
      path: "/organization_domains",
      locate: ({ ownerId }) => ({
        list: `/organization_domains${ownerId ? `?organization_id=${encode(ownerId)}` : ""}`,
      }),
    }),
    createMirror(WAITLIST_ENTRY, waitlist, ports, {
      path: "/waitlist_entries",
      locate: ({ id }) => ({ list: `/waitlist_entries?query=${encode(id)}` }),
    }),
  ];
}
