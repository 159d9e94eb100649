import { type Queryable, textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { ErasedAddress } from "../../domain/addresses.ts";

/** As long as Clerk can send an old event again. */
const KEPT_DAYS = 90;

/**
 * The digests of erased users' addresses, by which a late event that names only an address is recognized.
 * An address counts as erased only while its user is deleted, so a user whom sync restores takes their addresses back.
 * Release 0.2.0 noted unverified addresses too, so its digests count no more than a repair's guess.
 */
export const erasedAddressesTable: BatchTable<ErasedAddress> = {
  name: "address",
  load: (digests) => ({
    name: "load erased addresses",
    text: `select digest as "loadedId", json_agg(json_build_object(
                    'deletedAt', to_char(deleted_at, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
                    'source', case when provenance ? 'inferred' or not is_verified then 'sync' else 'webhook' end
                  ) order by deleted_at) as deletions
           from rosterd.erased_addresses join rosterd.users using (identity_provider_user_id)
           where deleted_at is not null and digest = any($1) group by digest`,
    values: [textArray(digests)],
  }),
  write: (rows) => [
    {
      name: "note erased addresses",
      text: `insert into rosterd.erased_addresses as e (digest, identity_provider_user_id, is_verified)
             select distinct *, true from unnest($1::text[], $2::text[])
             on conflict (digest, identity_provider_user_id) do update set is_verified = true where not e.is_verified`,
      values: [textArray(rows.map(({ row }) => row.digest)), textArray(rows.map(({ row }) => row.userId))],
    },
  ],
};

/** The same digests, by Clerk's id of their user. */
export const addressesOfUserTable: BatchTable = {
  name: "addressesOfUser",
  load: (userIds) => ({
    name: "load addresses of users",
    text: `select identity_provider_user_id as "loadedId", array_agg(digest) as digests from rosterd.erased_addresses
           where is_verified and identity_provider_user_id = any($1) group by 1`,
    values: [textArray(userIds)],
  }),
};

export async function dropOldErasedAddresses(database: Queryable): Promise<void> {
  await database.query(`delete from rosterd.erased_addresses where noted_at < now() - interval '${KEPT_DAYS} days'`);
}
