import {
  domain,
  invitation,
  type Json,
  membership,
  organization,
  paymentAttempt,
  permission,
  role,
  session,
  subscription,
  subscriptionItem,
  user,
  waitlistEntry,
} from "./records.ts";

type Sample = (id?: string) => Json;
const GONE = { deleted: true };

/** A sample for each action: the record, with that action's fields laid over it. */
function samplesOf(kind: string, base: Sample, actions: Record<string, Json>): Record<string, Sample> {
  const sample =
    (fields: Json): Sample =>
    (id) => {
      const record = base(id);
      return { ...(fields === GONE ? { object: record.object, id: record.id } : record), ...fields };
    };
  return Object.fromEntries(
    Object.entries({ created: {}, ...actions }).map(([action, fields]) => [`${kind}.${action}`, sample(fields)]),
  );
}

const statuses = (...names: string[]): Record<string, Json> =>
  Object.fromEntries(names.map((name) => [name, { status: name.replace("pastDue", "past_due") }]));

/** The `data` of each of Clerk's event types, for `rosterd send`. */
export const SAMPLES: Record<string, Sample> = {
  ...samplesOf("user", user, { updated: { public_metadata: { plan: "pro" } }, deleted: GONE }),
  ...samplesOf("organization", organization, { updated: { name: "Sample Company Ltd" }, deleted: GONE }),
  ...samplesOf("organizationMembership", membership, { updated: { role: "org:admin" }, deleted: {} }),
  ...samplesOf("organizationInvitation", invitation, statuses("accepted", "revoked")),
  ...samplesOf("organizationDomain", domain, { updated: { enrollment_mode: "automatic_invitation" }, deleted: GONE }),
  ...samplesOf("role", role, { updated: { permissions: [] }, deleted: GONE }),
  ...samplesOf("permission", permission, { updated: { name: "Read all reports" }, deleted: GONE }),
  ...samplesOf("session", session, statuses("pending", "ended", "removed", "revoked")),
  ...samplesOf("waitlistEntry", waitlistEntry, { updated: { status: "invited" } }),
  ...samplesOf("subscription", subscription, { updated: {}, ...statuses("active", "pastDue") }),
  ...samplesOf("subscriptionItem", subscriptionItem, {
    updated: {},
    freeTrialEnding: { is_free_trial: true },
    ...statuses("active", "canceled", "upcoming", "ended", "abandoned", "incomplete", "pastDue"),
  }),
  ...samplesOf("paymentAttempt", paymentAttempt, { updated: { status: "paid" } }),
  "email.created": (id = "ema_sample") => ({
    object: "email",
    id,
    user_id: "user_sample",
    to_email_address: "sample@example.com",
    subject: "Welcome",
    body: "Hello.",
  }),
  "sms.created": (id = "sms_sample") => ({
    object: "sms_message",
    id,
    user_id: "user_sample",
    to_phone_number: "+15555550100",
    message: "Hello.",
  }),
};
