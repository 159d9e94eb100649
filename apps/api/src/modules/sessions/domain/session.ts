import { defineKind, TIME_FIELDS } from "#mirror/domain/kind.ts";
import { endsFirst, link, reader, text, time, timesOf } from "#mirror/domain/read-snapshot.ts";
import type { Sighting } from "#mirror/domain/versions.ts";
import { idOf, objectOf, timeOf } from "#shared/domain/clerk-json.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import type { ClerkTimes, Identified } from "#shared/domain/records.ts";
import type { JsonObject } from "#shared/domain/storable.ts";

export interface SessionProfile extends ClerkTimes {
  identityProviderUserId: string | null;
  /** "pending", "active", "ended", "removed", "revoked" or "expired". */
  status: string | null;
  /** Who is impersonating the user. */
  actorId: string | null;
  /** These two are as of its last event. Clerk sends none as they move. */
  lastActiveOrganizationId: string | null;
  lastActiveAt: string | null;
  expiresAt: string | null;
  endedAt: string | null;
}

export interface Session extends SessionProfile, Identified {}

const ENDS = ["ended", "removed", "revoked"];

export const isOver = ({ status }: Pick<Session, "status">): boolean => ENDS.includes(status ?? "");

const endOf = (data: JsonObject, { type }: Sighting): string | undefined =>
  ENDS.find((end) => type === `session.${end}`) ?? ENDS.find((end) => data.status === end);

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"session", Session> {}
}

// The user inside its event is not merged, and where and on what it was used is not kept.
// It has no listing, since Clerk lists sessions only user by user.
export const SESSION = defineKind<SessionProfile>({
  name: "session",
  plural: "sessions",
  clerkEvents: { merges: ["created", "pending", ...ENDS].map((action) => `session.${action}`), deletes: [] },
  parents: { user: "identityProviderUserId" },
  fields: {
    identityProviderUserId: "text",
    status: "text",
    actorId: "text",
    lastActiveOrganizationId: "text",
    lastActiveAt: "time",
    expiresAt: "time",
    endedAt: "time",
    ...TIME_FIELDS,
  },
  read: reader(
    (data, _metadata, sighting) => {
      const end = endOf(data, sighting);
      return {
        identityProviderUserId: link(data.user_id) ?? link(objectOf(data.user).id),
        status: end ?? text(data.status),
        actorId: data.actor === undefined ? undefined : idOf(objectOf(data.actor).sub),
        lastActiveOrganizationId: text(data.last_active_organization_id),
        lastActiveAt: time(data.last_active_at),
        expiresAt: time(data.expire_at),
        endedAt: end && timeOf(sighting.timestampMs),
        ...timesOf(data),
      };
    },
    // The snapshot of an end may still have the session's first updated_at.
    endsFirst((data, sighting) => endOf(data, sighting) !== undefined),
  ),
});
