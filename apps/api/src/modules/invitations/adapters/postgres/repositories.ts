import { CLERK_COLUMNS, TIME_COLUMNS } from "#shared/adapters/mirror-table.ts";
import { createRecordTable, type TableTools } from "#shared/adapters/record-table.ts";
import type { InvitationRepositories } from "../../application/ports/repositories.port.ts";
import { INVITATION } from "../../domain/invitation.ts";
import { DOMAIN } from "../../domain/organization-domain.ts";
import { WAITLIST_ENTRY } from "../../domain/waitlist-entry.ts";

const ADDRESSED = { email: "text", addressDigest: "text", status: "text" } as const;

export function createInvitationRepositories(tools: TableTools): InvitationRepositories {
  return {
    invitations: createRecordTable(tools, INVITATION, {
      table: "invitations",
      columns: {
        ...ADDRESSED,
        organizationId: "text",
        identityProviderUserId: "text",
        inviterId: "text",
        role: "text",
        expiresAt: "timestamptz",
        ...CLERK_COLUMNS,
      },
      shown: {
        addressDigest: null,
        status: "case when status = 'pending' and expires_at <= now() then 'expired' else status end",
      },
      owner: "organization_id",
      listedByClerk: "status = 'pending' and organization_id is not null",
    }),
    domains: createRecordTable(tools, DOMAIN, {
      table: "domains",
      columns: {
        organizationId: "text",
        name: "text",
        enrollmentMode: "text",
        affiliationStatus: "text",
        ownershipStatus: "text",
        ...TIME_COLUMNS,
      },
      owner: "organization_id",
    }),
    waitlist: createRecordTable(tools, WAITLIST_ENTRY, {
      table: "waitlist_entries",
      columns: { ...ADDRESSED, ...TIME_COLUMNS },
      shown: { addressDigest: null },
    }),
  };
}
