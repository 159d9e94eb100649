import {
  idOf,
  objectOf,
  readConcernedUserId,
  readMembership,
  readOrganization,
  readUser,
  timestampOf,
} from "../../../../../shared/domain/clerk-json.ts";
import { OWN_DELIVERY_PREFIX } from "../../../../../shared/domain/events.ts";
import { lockOn, type Sighting, type Snapshot } from "../../../../../shared/domain/merge.ts";
import type { MembershipProfile, OrganizationProfile, UserProfile } from "../../../../../shared/domain/records.ts";
import { isObject, type JsonObject, storableText } from "../../../../../shared/domain/storable.ts";
import { isUserId, type Mention } from "../mentions.ts";
import { toStore } from "../stored-payload.ts";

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
  /** The Clerk instance that it says it is from. Undefined for one from `rosterd send`. */
  instanceId: string | undefined;
  change: Change;
  /** The JSON to keep, and beside it what it says of other people. */
  payload: string;
  mentions: Mention[];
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
    if (snapshot && (deleted || snapshot.fields.organizationId)) {
      return { kind: "membership", deleted, snapshot, organization: readOrganization(data.organization, sighting) };
    }
  }
  return { kind: "none" };
}

const isOwn = (id: string, envelope: JsonObject): boolean =>
  id.startsWith(OWN_DELIVERY_PREFIX) || envelope.instance_id === "ins_sample";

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
  const instanceId = isOwn(id, envelope) ? undefined : (idOf(envelope.instance_id) ?? undefined);
  const change = changeOf(type, data, { timestampMs, id, instanceId });
  const { payload, mentions } = toStore(type, envelope, userId, body);

  return {
    id,
    type,
    subjectId,
    userId,
    timestampMs,
    change,
    instanceId,
    payload,
    mentions,
    shouldRegisterUser: () => type === "user.created" && subjectId !== null,
    shouldUpdateUser: () => type === "user.updated" && subjectId !== null,
    locks: () => [
      `delivery:${id}`,
      ...(userId ? [lockOn.user(userId)] : []),
      ...mentions.flatMap(({ person }) => (isUserId(person) ? lockOn.user(person) : [])),
      ...(change.kind === "organization" ? [lockOn.organization(change.snapshot.id)] : []),
      ...(change.kind === "membership" ? lockOn.membership(change.snapshot.id, change.snapshot.fields) : []),
    ],
  };
}
