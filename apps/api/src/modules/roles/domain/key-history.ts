import { decideRecord } from "#mirror/domain/decide.ts";
import { type Context, followedBy, type LoadedRows, type Outcome, outcome } from "#mirror/domain/decision.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";

/** A membership names roles and permissions by key, and keys can be edited. So every key is noted, from a stale snapshot too. */
export function decideAndNoteKey(event: MirrorEvent, rows: LoadedRows, context: Context): Outcome {
  const key = event.snapshot?.fields.key;
  const noted = outcome(undefined, { rows: key ? [{ table: "keyHistory", row: { id: event.id, key } }] : [] });
  return followedBy(noted, decideRecord(event, rows, context));
}
