import { decideRecord } from "#mirror/domain/decide.ts";
import type { Context, LoadedRows, Outcome } from "#mirror/domain/decision.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";
import { withOrgPrefix } from "#shared/domain/access.ts";
import { isoTime } from "#shared/domain/iso-time.ts";

export const KEY_HISTORY = "keyHistory";

/** What Clerk said about a role or a permission at one moment. */
export interface KeyDescription {
  kind: string;
  id: string;
  key: string | null;
  /** A role's permission keys. */
  permissions: string[] | null;
  createdAt: string | null;
  updatedAt: string;
  /** The later of `updatedAt` and the time of the event or the request. */
  describedAt: string;
}

/**
 * A membership names its role and its permissions by key, and keys can be edited. So each description is kept, a stale
 * one too, and also after the record is deleted. The access rules work out from them what a key meant at any time.
 */
export function decideAndNoteKey(event: MirrorEvent, rows: LoadedRows, context: Context): Outcome {
  const decided = decideRecord(event, rows, context);
  if (event.action === "delete") return decided;
  const { key, permissions = null, createdAt = null } = event.snapshot.fields;
  if (!key && !permissions) return decided;

  const [updatedMs = 0, seenMs = 0] = event.snapshot.version.split(":", 2).map(Number);
  const row: KeyDescription = {
    kind: event.kind.name,
    id: event.id,
    key: key ? withOrgPrefix(key) : null,
    permissions,
    createdAt,
    updatedAt: isoTime(updatedMs),
    describedAt: isoTime(Math.max(updatedMs, seenMs)),
  };
  return { ...decided, rows: [...decided.rows, { table: KEY_HISTORY, row }] };
}
