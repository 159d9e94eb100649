import { textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { IdentitiesOfUser } from "../../domain/identities.ts";

const FIELDS = [
  "id",
  "kind",
  "provider",
  "providerUserId",
  "email",
  "username",
  "verified",
  "enterpriseConnectionId",
] as const;
const COLUMNS = ["kind", "provider", "provider_user_id", "email", "username", "verified", "enterprise_connection_id"];

const ADD = `
  insert into rosterd.identities (user_id, identity_provider_user_id, id, ${COLUMNS})
  select * from unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::text[], $6::text[], $7::text[], $8::text[],
                       $9::text[]::boolean[], $10::text[])`;

const REPLACE = `
  with removed as (
    delete from rosterd.identities where user_id = any($11) and (user_id, id) not in (select * from unnest($1::text[], $3::text[]))
  )
  ${ADD}
  on conflict (user_id, id) do update set (${COLUMNS}) = (${COLUMNS.map((column) => `excluded.${column}`)})`;

/** Each write replaces all the identities of one user. Of several in a batch, the last counts. */
export const identitiesTable: BatchTable<IdentitiesOfUser> = {
  name: "identities",
  write(written) {
    const users = [...new Map(written.map(({ row }) => [row.userId, row])).values()];
    const rows = users.flatMap((user) => user.identities.map((identity) => ({ user, identity })));
    const columns = [
      rows.map(({ user }) => user.userId),
      rows.map(({ user }) => user.identityProviderUserId),
      ...FIELDS.map((field) => rows.map(({ identity }) => identity[field]?.toString() ?? null)),
    ];
    const replaced = written.flatMap(({ row }) => (row.hadAny ? row.userId : []));
    if (replaced.length === 0) return [{ name: "add identities", text: ADD, values: columns.map(textArray) }];
    return [{ name: "replace identities", text: REPLACE, values: [...columns, replaced].map(textArray) }];
  },
};
