import type { Database } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import { createRecords } from "#mirror/adapters/records.ts";
import type { RoleRepositories } from "../../application/ports/repositories.port.ts";
import { KEY_HISTORY, type KeyDescription } from "../../domain/key-history.ts";
import { PERMISSION } from "../../domain/permission.ts";
import { ROLE } from "../../domain/role.ts";

const ADD_DESCRIPTIONS = `
  insert into rosterd.key_history (kind, id, key, permissions, created_at, updated_at, described_at)
  select distinct * from json_to_recordset($1) as r(
    kind text, id text, key text, permissions text[], "createdAt" timestamptz, "updatedAt" timestamptz, "describedAt" timestamptz)`;

export const keyHistoryTable: BatchTable<KeyDescription> = {
  name: KEY_HISTORY,
  write: (rows) => [
    { name: "add to key history", text: ADD_DESCRIPTIONS, values: [JSON.stringify(rows.map(({ row }) => row))] },
  ],
};

export function createRoleRepositories(database: Database): RoleRepositories {
  return { roles: createRecords(database, ROLE), permissions: createRecords(database, PERMISSION) };
}
