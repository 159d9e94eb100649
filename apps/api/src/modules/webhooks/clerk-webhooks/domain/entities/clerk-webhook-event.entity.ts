import type { Kind, MirrorEvent } from "#mirror/domain/kind.ts";
import { readWebhook } from "#mirror/domain/read-events.ts";
import { idOf, objectOf, timestampOf } from "#shared/domain/clerk-json.ts";
import { OWN_DELIVERY_PREFIX } from "#shared/domain/events.ts";
import { isObject, type JsonObject, storableText } from "#shared/domain/storable.ts";
import type { Mention } from "../mentions.ts";
import { toStore } from "../stored-payload.ts";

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
  /** What it asks of the mirror. A type that is not mirrored asks nothing. */
  mirrorEvents: MirrorEvent[];
  /** The JSON to keep, and beside it what it says of other people. */
  payload: string;
  mentions: Mention[];
  shouldRegisterUser(): boolean;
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

/** Undefined unless the body is a JSON object with a string `type`. */
export function parseClerkWebhookEvent(kinds: Kind[], id: string, body: string): ClerkWebhookEvent | undefined {
  const envelope = parseJson(body);
  if (!isObject(envelope) || typeof envelope.type !== "string") return undefined;
  const type = storableText(envelope.type);
  const data = objectOf(envelope.data);
  const subjectId = idOf(data.id);
  const userId = readConcernedUserId(type, data);
  const timestampMs = timestampOf(envelope.timestamp);
  const instanceId = isOwn(id, envelope) ? undefined : (idOf(envelope.instance_id) ?? undefined);
  const mirrorEvents = readWebhook(kinds, type, data, { timestampMs, id, instanceId, type });
  const { payload, mentions } = toStore(type, envelope, userId, body);

  return {
    id,
    type,
    subjectId,
    userId,
    timestampMs,
    mirrorEvents,
    instanceId,
    payload,
    mentions,
    shouldRegisterUser: () => type === "user.created" && subjectId !== null,
  };
}
