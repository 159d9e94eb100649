import { decideRecord } from "#mirror/domain/decide.ts";
import {
  type Context,
  followedBy,
  keyOf,
  type LoadedRows,
  type Outcome,
  outcome,
  rowsAfter,
} from "#mirror/domain/decision.ts";
import { defineKind, type Kind, METADATA_AND_TIME_FIELDS, type MirrorEvent } from "#mirror/domain/kind.ts";
import { decideAddresses } from "./addresses.ts";
import { decideIdentities } from "./identities.ts";
import { readUser } from "./read-user.ts";
import type { UserChanges, UserProfile, UserRow } from "./user.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends UserChanges {}
}

/** A user's row follows the common rule. Their identities and their addresses then follow the row. */
function decideUser(event: MirrorEvent<UserProfile>, rows: LoadedRows, context: Context): Outcome {
  const decision = decideRecord(event, rows, context);
  const before = rows<UserRow>("user", event.id);
  const after = rowsAfter(decision, rows)<UserRow>("user", event.id) as UserRow;
  const addresses = decideAddresses(event, before, after, rows);
  const written = [...(addresses.rows ?? []), ...decideIdentities(before, after)];
  return followedBy(decision, outcome(decision.result, { rows: written, cascades: addresses.cascades }));
}

export const USER: Kind<UserProfile> = defineKind<UserProfile>({
  name: "user",
  plural: "users",
  ownId: { prefix: "usr", clerkIdField: "identityProviderUserId" },
  createdAction: "registered",
  fields: {
    ...METADATA_AND_TIME_FIELDS,
    email: "text",
    emailVerified: "flag",
    emails: "texts",
    phone: "text",
    username: "text",
    firstName: "text",
    lastName: "text",
    imageUrl: "text",
    externalId: "text",
    banned: "flag",
    locked: "flag",
    lockedUntil: "time",
    deprovisioned: "flag",
    unsafeMetadata: "object",
    locale: "text",
    twoFactorEnabled: "flag",
    legalAcceptedAt: "time",
    lastSignInAt: "time",
    lastActiveAt: "time",
    oauthAccounts: "list",
    enterpriseAccounts: "list",
    wallets: "list",
    otherVerifiedEmails: "texts",
  },
  internalFields: ["otherVerifiedEmails"],
  clerkEvents: { merges: ["user.created", "user.updated"], deletes: ["user.deleted"] },
  listing: { path: "/users", countPath: "/users/count", isRequired: true, filtersByCreation: true },
  read: readUser,
  decide: decideUser,
  moreKeys: ({ action, id }) => (action === "delete" ? [keyOf("addressesOfUser", id)] : []),
  // Clerk sends no event for a sign-in or a visit, nor when a lock lapses. The API's seconds make `lockedUntil` vary too.
  fieldsThatAreNotDrift(held, { lastSignInAt = held.lastSignInAt, lastActiveAt = held.lastActiveAt }, now) {
    const fields: (keyof UserProfile)[] = ["lastSignInAt", "lastActiveAt", "lockedUntil"];
    if (lastSignInAt !== held.lastSignInAt || lastActiveAt !== held.lastActiveAt) fields.push("updatedAt");
    if (held.lockedUntil && held.lockedUntil <= now) fields.push("locked");
    return fields;
  },
});
