import type { Migration } from "@rosterd/database";
import { tableSql } from "#mirror/adapters/table-sql.ts";

export const invitationsMigrations: Migration[] = [
  {
    id: "invitations/001-create",
    sql: `
      ${tableSql(
        "invitations",
        `organization_id text, identity_provider_user_id text, inviter_id text, email text, address_digest text, role text,
        status text, expires_at timestamptz, public_metadata jsonb not null default '{}',
        private_metadata jsonb not null default '{}', created_at timestamptz, updated_at timestamptz`,
      )}
      create index invitations_organization on rosterd.invitations (organization_id, id);
      create index invitations_user on rosterd.invitations (identity_provider_user_id);
      create index invitations_address on rosterd.invitations (address_digest);
      ${tableSql("domains", "organization_id text, name text, enrollment_mode text, affiliation_status text, ownership_status text, created_at timestamptz, updated_at timestamptz")}
      create index domains_organization on rosterd.domains (organization_id, id);
      ${tableSql("waitlist_entries", "email text, address_digest text, status text, created_at timestamptz, updated_at timestamptz")}
      create index waitlist_entries_address on rosterd.waitlist_entries (address_digest);
    `,
  },
];
