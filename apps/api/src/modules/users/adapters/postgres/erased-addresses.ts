import { type Queryable, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { ErasedAddress } from "../../domain/addresses.ts";

/** As long as Clerk can send an old event again. */
const KEPT_DAYS = 90;

/**
 * The digests of erased users' addresses, by which a late event that names only an address is recognized.
 * An address loads as the tombstone of its last user. So a user whom sync restores takes their addresses back.
 */
export const erasedAddressesTable: BatchTable<ErasedAddress> = {
  name: "address",
  load: (digests) => ({
    name: "load erased addresses",
    text: `select distinct on (digest) digest as "loadedId", deleted_at as "deletedAt", provenance
           from rosterd.erased_addresses join rosterd.users using (identity_provider_user_id)
           where deleted_at is not null and digest = any($1) order by digest, deleted_at desc`,
    values: [textArray(digests)],
  }),
  write: (rows) => [
    {
      name: "note erased addresses",
      text: "insert into rosterd.erased_addresses select * from unnest($1::text[], $2::text[]) on conflict do nothing",
      values: [textArray(rows.map(({ row }) => row.digest)), textArray(rows.map(({ row }) => row.userId))],
    },
  ],
};

export async function dropOldErasedAddresses(database: Queryable): Promise<void> {
  await database.query(`delete from rosterd.erased_addresses where noted_at < now() - interval '${KEPT_DAYS} days'`);
}
