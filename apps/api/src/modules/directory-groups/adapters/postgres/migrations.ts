import type { Migration } from "@rosterd/database";
import { newKindTableSql } from "#mirror/adapters/table-sql.ts";

export const directoryGroupsMigrations: Migration[] = [
  {
    id: "directory-groups/001-create",
    sql: `
      ${newKindTableSql("directory_groups", "directory_id text, group_id text, display_name text, updated_at timestamptz")}
      ${newKindTableSql(
        "directory_group_memberships",
        `directory_group_id text, directory_id text, group_id text, directory_user_id text, identity_provider_user_id text,
        updated_at timestamptz`,
      )}
      create index directory_group_memberships_group on rosterd.directory_group_memberships (directory_group_id);
      create index directory_group_memberships_user on rosterd.directory_group_memberships (identity_provider_user_id);
    `,
  },
];
