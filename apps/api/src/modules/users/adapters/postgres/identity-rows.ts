import { rowList, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import { columnOf } from "#mirror/adapters/columns.ts";
import type { IdentitiesOfUser, StoredIdentity } from "../../domain/identities.ts";

const DETAILS = {
  kind: "text",
  provider: "text",
  providerUserId: "text",
  email: "text",
  username: "text",
  verified: "boolean",
  enterpriseConnectionId: "text",
};
const FIELDS = { userId: "text", identityProviderUserId: "text", id: "text", ...DETAILS };
const IDENTITIES = rowList<StoredIdentity & Pick<IdentitiesOfUser, "userId" | "identityProviderUserId">>(FIELDS);
const DETAIL_COLUMNS = Object.keys(DETAILS).map(columnOf);

const INSERT = `insert into rosterd.identities (${Object.keys(FIELDS).map(columnOf)})`;

const ADD = `${INSERT} ${IDENTITIES.select}`;
const REPLACE = `
  with given as (${IDENTITIES.select}),
  removed as (
    delete from rosterd.identities where user_id = any($2) and (user_id, id) not in (select "userId", id from given)
  )
  ${INSERT} select * from given
  on conflict (user_id, id) do update set (${DETAIL_COLUMNS}) = (${DETAIL_COLUMNS.map((column) => `excluded.${column}`)})`;

/** Each write replaces all the identities of one user. Of several in a batch, the last counts. */
export const identitiesTable: BatchTable<IdentitiesOfUser> = {
  name: "identities",
  write(written) {
    const users = [...new Map(written.map(({ row }) => [row.userId, row])).values()];
    const json = IDENTITIES.encode(
      users.flatMap(({ userId, identityProviderUserId, identities }) =>
        identities.map((identity) => ({ userId, identityProviderUserId, ...identity })),
      ),
    );
    const replaced = written.flatMap(({ row }) => (row.hadAny ? row.userId : []));
    if (replaced.length === 0) return [{ name: "add identities", text: ADD, values: [json] }];
    return [{ name: "replace identities", text: REPLACE, values: [json, textArray(replaced)] }];
  },
};
