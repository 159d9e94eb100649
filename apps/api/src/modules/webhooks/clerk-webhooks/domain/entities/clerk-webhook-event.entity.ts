import { addressKey } from "#shared/domain/address.ts";
import { idOf, objectOf, timestampOf } from "#shared/domain/clerk-json.ts";
import { OWN_DELIVERY_PREFIX } from "#shared/domain/events.ts";
import { type Sighting, type Snapshot, userKey } from "#shared/domain/merge.ts";
import { type MirrorReading, readEmbedded } from "#shared/domain/mirror-reading.ts";
import { isObject, type JsonObject, storableText } from "#shared/domain/storable.ts";
import { isUserId, type Mention } from "../mentions.ts";
import { toStore } from "../stored-payload.ts";

/** What an event asks of one mirror. */
export interface Change<Mirror> {
  mirror: Mirror;
  deleted: boolean;
  snapshot: Snapshot<object>;
}

/** Undefined unless the body is a JSON object with a string `type`. */
export type ParseEvent<Mirror = unknown> = (id: string, body: string) => ClerkWebhookEvent<Mirror> | undefined;

export interface ClerkWebhookEvent<Mirror = unknown> {
  /** The svix-id. */
  id: string;
  type: string;
  subjectId: string | null;
  /** The user whose erasure takes this event's payload with it. */
  userId: string | null;
  timestampMs: number | null;
  /** The Clerk instance that it says it is from. Undefined for one from `rosterd send`. */
  instanceId: string | undefined;
  /** Those of the records that it embeds, and last its own. None for a type that is not mirrored. */
  changes: Change<Mirror>[];
  /** The JSON to keep, and beside it what it says of other people. */
  payload: string;
  mentions: Mention[];
  shouldRegisterUser(): boolean;
  /** Everything that a unit of work must hold to handle this event. */
  locks(): string[];
}

function changesOf<Mirror extends MirrorReading>(
  mirrors: Mirror[],
  type: string,
  data: JsonObject,
  sighting: Sighting,
): Change<Mirror>[] {
  const mirror = mirrors.find(
    ({ clerkEvents }) => clerkEvents.merges.includes(type) || clerkEvents.deletes.includes(type),
  );
  const snapshot = mirror?.read(data, sighting);
  if (!mirror || !snapshot) return [];
  const deleted = mirror.clerkEvents.deletes.includes(type);
  if (!deleted && mirror.isUsable?.(snapshot.fields) === false) return [];

  const own = { mirror, deleted, snapshot };
  if (!mirror.embeds) return [own];
  return [...readEmbedded(mirrors, mirror, data, sighting).map((embedded) => ({ ...embedded, deleted: false })), own];
}

/** The user whose data an event of any type carries: a member, a session's owner, a recipient or a payer. */
function readConcernedUserId(type: string, data: JsonObject): string | null {
  if (type.startsWith("user.")) return idOf(data.id);
  return (
    idOf(objectOf(data.public_user_data).user_id) ??
    idOf(data.user_id) ??
    idOf(objectOf(data.user).id) ??
    idOf(objectOf(data.payer).user_id)
  );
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

export function parseClerkWebhookEvent<Mirror extends MirrorReading>(
  mirrors: Mirror[],
  id: string,
  body: string,
): ClerkWebhookEvent<Mirror> | undefined {
  const envelope = parseJson(body);
  if (!isObject(envelope) || typeof envelope.type !== "string") return undefined;
  const type = storableText(envelope.type);
  const data = objectOf(envelope.data);
  const subjectId = idOf(data.id);
  const userId = readConcernedUserId(type, data);
  const timestampMs = timestampOf(envelope.timestamp);
  const instanceId = isOwn(id, envelope) ? undefined : (idOf(envelope.instance_id) ?? undefined);
  const changes = changesOf(mirrors, type, data, { timestampMs, id, instanceId, type });
  const { payload, mentions } = toStore(type, envelope, userId, body);

  return {
    id,
    type,
    subjectId,
    userId,
    timestampMs,
    changes,
    instanceId,
    payload,
    mentions,
    shouldRegisterUser: () => type === "user.created" && subjectId !== null,
    locks: () => [
      `delivery:${id}`,
      ...(userId ? [userKey(userId)] : []),
      ...mentions.map(({ person }) => (isUserId(person) ? userKey(person) : addressKey(person))),
      ...changes.flatMap(({ mirror, snapshot }) => mirror.keysOf(snapshot.id, snapshot.fields)),
    ],
  };
}
