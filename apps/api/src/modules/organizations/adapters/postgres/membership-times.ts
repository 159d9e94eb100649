import { textArray } from "@rosterd/database";
import type { BatchTable } from "#mirror/adapters/batch-table.ts";
import type { MembershipTimes } from "../../domain/membership-times.ts";

const SAVE = `
  insert into rosterd.membership_times select * from unnest($1::text[], $2::text[]::timestamptz[], $3::text[]::timestamptz[])
  on conflict (id) do update
  set role_described_at = excluded.role_described_at, permissions_described_at = excluded.permissions_described_at`;

/** Of several writes for one membership in a batch, the last counts. */
export const membershipTimesTable: BatchTable<MembershipTimes> = {
  name: "membershipTimes",
  write(written) {
    const rows = [...new Map(written.map(({ row }) => [row.id, row])).values()];
    const values = (["id", "role", "permissions"] as const).map((field) => textArray(rows.map((row) => row[field])));
    return [{ name: "save membership times", text: SAVE, values }];
  },
};

export const removedMembershipsTable: BatchTable<{ id: string; createdAt: string }> = {
  name: "removedMemberships",
  write: (rows) => [
    {
      name: "note removed memberships",
      text: "insert into rosterd.removed_memberships select * from unnest($1::text[], $2::timestamptz[]) on conflict do nothing",
      values: [rows.map(({ row }) => row.id), rows.map(({ row }) => row.createdAt)],
    },
  ],
};
