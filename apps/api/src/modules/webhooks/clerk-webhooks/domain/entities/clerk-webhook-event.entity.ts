import {
  idOf,
  objectOf,
  readConcernedUserId,
  readMembership,
  readOrganization,
  readUser,
  timestampOf,
} from "../../../../../shared/domain/clerk-json.ts";
import { lockOn, type Sighting, type Snapshot } from "../../../../../shared/domain/merge.ts";
import type { MembershipProfile, OrganizationProfile, UserProfile } from "../../../../../shared/domain/records.ts";
import { isObject, type JsonObject, storableText } from "../../../../../shared/domain/storable.ts";
import { withoutSecrets } from "../stored-payload.ts";

/** What an event asks of the mirror. */
export type Change =
  | { kind: "none" }
  | { kind: "user"; deleted: boolean; snapshot: Snapshot<UserProfile> }
  | { kind: "organization"; deleted: boolean; snapshot: Snapshot<OrganizationProfile> }
  | {
      kind: "membership";
      deleted: boolean;
      snapshot: Snapshot<MembershipProfile>;
      organization?: Snapshot<OrganizationProfile>;
    };

export interface ClerkWebhookEvent {
  /** The svix-id. */
  id: string;
  type: string;
  subjectId: string | null;
  /** The user whose erasure takes this event's payload with it. */
  userId: string | null;
  timestampMs: number | null;
  change: Change;
  /** The JSON to keep. */
  payload: string;
  shouldRegisterUser(): boolean;
  shouldUpdateUser(): boolean;
  /** Everything that a unit of work must hold to handle this event. */
  locks(): string[];
}

function changeOf(type: string, data: JsonObject, sighting: Sighting): Change {
  const [, kind, action] = /^(user|organization|organizationMembership)\.(created|updated|deleted)$/.exec(type) ?? [];
  const deleted = action === "deleted";
  if (kind === "user") {
    const snapshot = readUser(data, sighting);
    if (snapshot) return { kind, deleted, snapshot };
  } else if (kind === "organization") {
    const snapshot = readOrganization(data, sighting);
    if (snapshot) return { kind, deleted, snapshot };
  } else if (kind) {
    const snapshot = readMembership(data, sighting);
    if (snapshot && (deleted || (snapshot.fields.organizationId && snapshot.fields.identityProviderUserId))) {
      return { kind: "membership", deleted, snapshot, organization: readOrganization(data.organization, sighting) };
    }
  }
  return { kind: "none" };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined unless the body is a JSON object with a string `type`. */
export function parseClerkWebhookEvent(id: string, body: string): ClerkWebhookEvent | undefined {
  const envelope = parseJson(body);
  if (!isObject(envelope) || typeof envelope.type !== "string") return undefined;
  const type = storableText(envelope.type);
  const data = objectOf(envelope.data);
  const subjectId = idOf(data.id);
  const userId = readConcernedUserId(type, data);
  const timestampMs = timestampOf(envelope.timestamp);
  const change = changeOf(type, data, { timestampMs, id });

  return {
    id,
    type,
    subjectId,
    userId,
    timestampMs,
    change,
    payload: withoutSecrets(type, envelope, userId) ?? body,
    shouldRegisterUser: () => type === "user.created" && subjectId !== null,
    shouldUpdateUser: () => type === "user.updated" && subjectId !== null,
    locks: () => [
      `delivery:${id}`,
      ...(userId ? [lockOn.user(userId)] : []),
      ...(change.kind === "organization" ? [lockOn.organization(change.snapshot.id)] : []),
      ...(change.kind === "membership" ? lockOn.membership(change.snapshot.id, change.snapshot.fields) : []),
    ],
  };
}
