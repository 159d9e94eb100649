import type { MirrorModule } from "#shared/adapters/built-in-module.ts";
import { invitationsRoutes } from "./adapters/http/routes.ts";
import { invitationsMigrations } from "./adapters/postgres/migrations.ts";
import { createInvitationRecords } from "./adapters/postgres/records.ts";
import { INVITATION } from "./domain/invitation.ts";
import { DOMAIN } from "./domain/organization-domain.ts";
import { WAITLIST_ENTRY } from "./domain/waitlist-entry.ts";

/** The ways in: an organization's invitations and domains, and the waitlist. */
export const invitationsModule: MirrorModule = {
  migrations: invitationsMigrations,
  kinds: [INVITATION, DOMAIN, WAITLIST_ENTRY],
  compose({ database, underOrganization }) {
    const records = createInvitationRecords(database);
    return { routes: invitationsRoutes(records, underOrganization), records: Object.values(records) };
  },
};
