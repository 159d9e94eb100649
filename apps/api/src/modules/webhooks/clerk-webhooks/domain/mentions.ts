import { idOf, objectOf } from "#shared/domain/clerk-json.ts";
import { type JsonObject, storableJson } from "#shared/domain/storable.ts";

/**
 * What an event says of someone other than its own user. It is stored beside the payload, so that erasing them takes
 * this and leaves the rest.
 */
export interface Mention {
  /** Dotted, under `data`. */
  path: string;
  /** Clerk's id of the user or, where the event has none, their address. */
  person: string;
  value: unknown;
}

export const isUserId = (person: string): boolean => !person.includes("@");
/** The person whom an invitation or a waitlist entry is for. */
export const isAddressee = ({ path }: Mention): boolean => path === "email_address";
export const asPerson = (address: unknown): string | null => idOf(address)?.toLowerCase() ?? null;

/** The outcome of an email names its one recipient in `to`, and its reason may quote that address. */
export const OUTCOME_FIELDS = ["to", "bounce", "failed", "suppressed"];

export function recipientOf({ to }: JsonObject): string | null {
  const [address, ...others] = [to].flat();
  return others.length === 0 && String(address).includes("@") ? asPerson(address) : null;
}

const PLACES_OF_MENTIONS = Object.entries<(value: unknown, data: JsonObject) => string | null>({
  public_inviter_data: (value, data) =>
    idOf(objectOf(value).user_id) ?? idOf(data.inviter_id) ?? asPerson(objectOf(value).identifier),
  actor: (value) => idOf(objectOf(value).sub),
  email_address: asPerson,
  "invitation.email_address": asPerson,
  affiliation_email_address: asPerson,
  // With "to" last, since the others are found by it.
  ...Object.fromEntries(
    OUTCOME_FIELDS.toReversed().map((field) => [field, (_value: unknown, data: JsonObject) => recipientOf(data)]),
  ),
}).map(([path, whoIs]) => ({ path, whoIs, ...placeOf(path) }));

function placeOf(path: string): { holderIn(data: JsonObject): JsonObject; key: string } {
  const [outer = "", inner] = path.split(".");
  return inner ? { holderIn: (data) => objectOf(data[outer]), key: inner } : { holderIn: (data) => data, key: outer };
}

/** Takes them out of `data`, and leaves null in their place. */
export function takeMentions(data: JsonObject): Mention[] {
  const mentions: Mention[] = [];
  for (const { path, whoIs, holderIn, key } of PLACES_OF_MENTIONS) {
    const holder = holderIn(data);
    const person = holder[key] ? whoIs(holder[key], data) : null;
    if (!person) continue;
    mentions.push({ path, person, value: storableJson(holder[key], 100) });
    holder[key] = null;
  }
  return mentions;
}

export function withMentions(payload: string, mentions: Omit<Mention, "person">[]): string {
  if (mentions.length === 0) return payload;
  const envelope = JSON.parse(payload);
  for (const { path, value } of mentions) {
    const { holderIn, key } = placeOf(path);
    holderIn(objectOf(envelope.data))[key] = value;
  }
  return JSON.stringify(envelope);
}
