import { decideRecord } from "#mirror/domain/decide.ts";
import { type Context, followedBy, type LoadedRows, type Outcome, outcome } from "#mirror/domain/decision.ts";
import type { MirrorEvent } from "#mirror/domain/kind.ts";
import { describedAtOfField } from "#mirror/domain/merge-fields.ts";
import type { Mirrored } from "#mirror/domain/versions.ts";

/** When Clerk last described a membership's role and its permissions. The access rules compare them with the role's times. */
export interface MembershipTimes {
  id: string;
  role: string;
  permissions: string;
}

const NEVER = "1970-01-01T00:00:00.000Z";

export function decideAndNoteTimes(event: MirrorEvent, rows: LoadedRows, context: Context): Outcome {
  const decision = decideRecord(event, rows, context);
  const row = decision.rows[0]?.row as (Mirrored & { updatedAt: string | null }) | undefined;
  if (event.action === "delete") {
    // A tombstone has no times, and the access rules need to know which of a user's memberships was the last.
    const createdAt =
      event.snapshot?.fields.createdAt ?? rows<{ createdAt: string | null }>(event.kind.name, event.id)?.createdAt;
    const removed = createdAt ? [{ table: "removedMemberships", row: { id: event.id, createdAt } }] : [];
    return followedBy(decision, outcome(decision.result, { rows: removed }));
  }
  if (!row || row.deletedAt) return decision;
  const times: MembershipTimes = {
    id: event.id,
    role: describedAtOfField(event.kind, row, "role") ?? row.updatedAt ?? context.now,
    permissions: describedAtOfField(event.kind, row, "permissions") ?? NEVER,
  };
  return followedBy(decision, outcome(decision.result, { rows: [{ table: "membershipTimes", row: times }] }));
}
