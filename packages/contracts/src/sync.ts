import Type, { type Static } from "typebox";
import { NullableNumber, NullableString, NullableTime, Strict, StringEnum, Time } from "./common.ts";

const mode = StringEnum(["backfill", "check", "repair"]);
const count = Type.Integer();
const counts = { seen: count, missing: count, outdated: count, extra: count };
const ids = Type.Array(Type.String());

export const StartSyncRunRequestSchema = Strict({
  mode,
  force: Type.Optional(Type.Boolean({ description: "Let a repair delete more than its guard allows." })),
});

export const SyncRunResponseSchema = Type.Object({
  id: Type.String(),
  mode,
  force: Type.Boolean(),
  status: StringEnum(["queued", "running", "succeeded", "failed"]),
  counts: Type.Object(counts, { description: "The counts of users, organizations and memberships together." }),
  kinds: Type.Unsafe<Record<string, Record<keyof typeof counts, number>>>({
    type: "object",
    additionalProperties: Type.Object(counts),
    description: "The same counts for each kind that Clerk can list.",
  }),
  samples: Type.Object({ missing: ids, outdated: ids, extra: ids }, { description: "Up to ten ids of each." }),
  skipped: Type.Array(Type.Object({ kind: Type.String(), reason: Type.String() }), {
    description: "What the run left out.",
  }),
  step: NullableString,
  total: NullableNumber,
  error: NullableString,
  createdAt: Time,
  startedAt: NullableTime,
  finishedAt: NullableTime,
});
export type SyncRunResponse = Static<typeof SyncRunResponseSchema>;

export const ImportResponseSchema = Type.Object({
  imported: count,
  skipped: Type.Integer({ description: "Users who already have a profile, or are deleted." }),
  errors: Type.Array(Type.Object({ line: count, message: Type.String() }), { description: "The first 1,000 errors." }),
  errorCount: count,
  assumedEncoding: Type.Optional(
    Type.String({ description: "Set when rows were not UTF-8 and no charset was given." }),
  ),
});
export type ImportResponse = Static<typeof ImportResponseSchema>;
