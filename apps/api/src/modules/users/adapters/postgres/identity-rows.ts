import { batchedWrite, textArray } from "@rosterd/database";
import { allOf } from "../../domain/identities.ts";
import type { UserRow } from "../../domain/user.ts";

const FIELDS = ["id", "kind", "provider", "providerUserId", "email", "username", "verified"] as const;

const ADD = `
  insert into rosterd.identities select user_id, clerk_id, ${FIELDS}::boolean
  from unnest($1::text[], $2::text[], ${FIELDS.map((_, n) => `$${n + 3}::text[]`)}) g(user_id, clerk_id, ${FIELDS})`;

const REPLACE = `
  with removed as (
    delete from rosterd.identities where user_id = any($10) and (user_id, id) not in (select * from unnest($1::text[], $3::text[]))
  )
  ${ADD}
  on conflict (user_id, id) do update set (kind, provider, provider_user_id, email, username, verified) =
    (excluded.kind, excluded.provider, excluded.provider_user_id, excluded.email, excluded.username, excluded.verified)`;

/** Inside the unit of work that saves the user. Of several saves in a batch, the last counts. */
export const replaceIdentities = batchedWrite((saves: { user: UserRow; hadAny: boolean }[]) => {
  const users = [...new Map(saves.map(({ user }) => [user.id, user])).values()];
  const rows = users.flatMap((user) => [
    ...new Map(allOf(user).map((identity) => [identity.id, { user, identity }])).values(),
  ]);
  const columns = [
    rows.map(({ user }) => user.id),
    rows.map(({ user }) => user.identityProviderUserId),
    ...FIELDS.map((field) => rows.map(({ identity }) => identity[field]?.toString() ?? null)),
  ];
  const stored = saves.flatMap(({ user, hadAny }) => (hadAny ? user.id : []));
  if (stored.length === 0) return { name: "add identities", text: ADD, values: columns.map(textArray) };
  return { name: "replace identities", text: REPLACE, values: [...columns, stored].map(textArray) };
});
