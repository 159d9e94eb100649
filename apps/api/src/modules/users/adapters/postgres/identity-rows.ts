import { rowList, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { IdentitiesOfUser, StoredIdentity } from "../../domain/identities.ts";

const IDENTITIES = rowList<StoredIdentity & Pick<IdentitiesOfUser, "userId" | "identityProviderUserId">>({
  userId: "text",
  identityProviderUserId: "text",
  id: "text",
  kind: "text",
  provider: "text",
  providerUserId: "text",
  email: "text",
  username: "text",
  verified: "boolean",
  enterpriseConnectionId: "text",
});
const COLUMNS = ["kind", "provider", "provider_user_id", "email", "username", "verified", "enterprise_connection_id"];

const INSERT = `insert into rosterd.identities (user_id, identity_provider_user_id, id, ${COLUMNS})`;
const ADD = `${INSERT} ${IDENTITIES.select}`;
const REPLACE = `
  with given as (${IDENTITIES.select}),
  removed as (
    delete from rosterd.identities where user_id = any($2) and (user_id, id) not in (select "userId", id from given)
  )
  ${INSERT} select * from given
  on conflict (user_id, id) do update set (${COLUMNS}) = (${COLUMNS.map((column) => `excluded.${column}`)})`;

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
