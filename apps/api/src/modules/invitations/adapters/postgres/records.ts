import type { Database } from "@rosterd/database";
import { createRecords } from "#mirror/adapters/records.ts";
import type { ListableRecords } from "#mirror/application/ports.ts";
import { INVITATION, type Invitation } from "../../domain/invitation.ts";
import { DOMAIN, type Domain } from "../../domain/organization-domain.ts";
import { WAITLIST_ENTRY, type WaitlistEntry } from "../../domain/waitlist-entry.ts";

export interface InvitationRecords {
  invitations: ListableRecords<Invitation>;
  domains: ListableRecords<Domain>;
  waitlist: ListableRecords<WaitlistEntry>;
}

export function createInvitationRecords(database: Database): InvitationRecords {
  return {
    invitations: createRecords(database, INVITATION, {
      shown: {
        addressDigest: null,
        status: "case when status = 'pending' and expires_at <= now() then 'expired' else status end",
      },
      owner: "organization_id",
      listedByClerk: "status = 'pending' and organization_id is not null",
    }),
    domains: createRecords(database, DOMAIN, { owner: "organization_id" }),
    waitlist: createRecords(database, WAITLIST_ENTRY, { shown: { addressDigest: null } }),
  };
}
