import { objectOf, objectsOf } from "#shared/domain/clerk-json.ts";
import { type JsonObject, storableJson } from "#shared/domain/storable.ts";
import { type Mention, OUTCOME_FIELDS, recipientOf, takeMentions } from "./mentions.ts";

/** Deeper than any metadata that is mirrored, and shallow enough to serialize. */
const MAX_LEVELS = 128;

// A list of what to keep: a message's other fields, present or future, may hold the one-time code.
const MESSAGE_FIELDS = /^(id|object|slug|status|user_id|\w+_id|from_\w+|delivered_by_clerk|created_at|updated_at)$/;

/** Sets the secrets to null, and tells whether there were any. */
function removeSecrets(type: string, data: JsonObject, userId: string | null): boolean {
  let found = false;
  const remove = (holder: JsonObject, key: string): void => {
    if (holder[key] === undefined || holder[key] === null) return;
    holder[key] = null;
    found = true;
  };

  if (/^(email|sms)\./.test(type)) {
    // A recipient with no user id, as during a sign-up, could never be erased.
    // The outcome of an email holds no code, and is stored under its recipient's address, by which it can be erased.
    const isOutcome = type !== "email.created" && recipientOf(data) !== null;
    const keeps = (key: string): boolean =>
      MESSAGE_FIELDS.test(key) ||
      (userId !== null && key.startsWith("to_")) ||
      (isOutcome && OUTCOME_FIELDS.includes(key));
    for (const key of Object.keys(data)) if (!keeps(key)) remove(data, key);
  }
  if (/invitation/i.test(type)) remove(data, "url");
  remove(objectOf(data.invitation), "url");
  for (const user of [data, objectOf(data.user)]) {
    remove(user, "backup_codes");
    for (const phone of objectsOf(user.phone_numbers)) remove(phone, "backup_codes");
  }
  return found;
}

/** What to keep of a body: all of it as it came, unless it has secrets or names someone else. Changes the envelope. */
export function toStore(
  type: string,
  envelope: JsonObject,
  userId: string | null,
  body: string,
): { payload: string; mentions: Mention[] } {
  const data = objectOf(envelope.data);
  const hadSecrets = removeSecrets(type, data, userId);
  const mentions = takeMentions(data);
  return {
    payload: hadSecrets || mentions.length > 0 ? JSON.stringify(storableJson(envelope, MAX_LEVELS)) : body,
    mentions,
  };
}

export function readStoredPayload(payload: string | null): JsonObject | null {
  return payload === null ? null : objectOf(storableJson(JSON.parse(payload), MAX_LEVELS));
}
