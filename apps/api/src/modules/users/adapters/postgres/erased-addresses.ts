import { batchedWrite, type Database, keyedRows, textArray } from "@rosterd/database";
import type { Mirrored } from "#shared/domain/records.ts";
import type { ErasedAddresses } from "../../application/ports/erased-addresses.port.ts";

/** As long as Clerk can send an old event again. */
const KEPT_DAYS = 90;

// An address counts as erased while its user is, so a user whom sync restores takes it back.
const OF_ERASED =
  "rosterd.erased_addresses join rosterd.users using (identity_provider_user_id) where deleted_at is not null";

const note = batchedWrite((rows: { digest: string; userId: string }[]) => ({
  name: "note erased addresses",
  text: "insert into rosterd.erased_addresses select * from unnest($1::text[], $2::text[]) on conflict do nothing",
  values: [textArray(rows.map(({ digest }) => digest)), textArray(rows.map(({ userId }) => userId))],
}));

export function createErasedAddresses(database: Database): ErasedAddresses {
  const { load } = keyedRows<Mirrored>(database, {
    kind: "address",
    idOf: ({ id }) => id,
    read: (digests) => ({
      name: "load erased addresses",
      text: `select distinct on (digest) digest as id, deleted_at as "deletedAt", null as version, provenance
             from ${OF_ERASED} and digest = any($1) order by digest, deleted_at desc`,
      values: [textArray(digests)],
    }),
    write: () => [],
  });

  return {
    load,
    note,
    listUnswept: () =>
      database.query(`
        select digest as id, deleted_at as "deletedAt", case when provenance ? 'inferred' then 'sync' else 'webhook' end as source
        from ${OF_ERASED} and not is_swept and noted_at < now() - interval '1 min' limit 200`),
    async markSwept(digests) {
      await database.query("update rosterd.erased_addresses set is_swept = true where digest = any($1)", [digests]);
    },
    async dropOld() {
      await database.query(
        `delete from rosterd.erased_addresses where noted_at < now() - interval '${KEPT_DAYS} days'`,
      );
    },
  };
}
