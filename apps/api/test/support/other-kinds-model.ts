import * as fc from "fast-check";
import { withArrivals } from "./arrivals.ts";
import { event, organizationDeleted, T0, userCreated, userDeleted } from "./events.ts";
import {
  domainData,
  invitationData,
  itemData,
  paidBy,
  permissionData,
  roleData,
  sessionData,
  waitlistData,
} from "./other-kinds.ts";

/** By the start of the event type: its table, a column, where Clerk's JSON has that, its actions, and a record of it. */
export const KINDS = {
  role: ["roles", "name", "name", "created updated deleted", (id) => roleData(id, [], { id })],
  permission: ["permissions", "name", "name", "created updated deleted", (id) => permissionData(id, { id })],
  session: [
    "sessions",
    "status",
    "status",
    "created ended revoked",
    (id, user) => sessionData(id, user, { expire_at: T0 }),
  ],
  organizationInvitation: [
    "invitations",
    "role",
    "role",
    "created accepted revoked",
    (id, user, org) => invitationData(id, org, `${user}@example.com`, { expires_at: T0 }),
  ],
  organizationDomain: ["domains", "name", "name", "created updated deleted", (id, _user, org) => domainData(id, org)],
  waitlistEntry: [
    "waitlist_entries",
    "status",
    "status",
    "created updated",
    (id, user) => waitlistData(id, `${user}@example.com`),
  ],
  subscription: [
    "subscriptions",
    "status",
    "status",
    "created updated pastDue",
    (id, _user, org) => ({ id, ...paidBy(org) }),
  ],
  subscriptionItem: [
    "subscription_items",
    "status",
    "status",
    "active canceled ended",
    (id, user) => itemData(user, "pro", "active", { id }),
  ],
  paymentAttempt: ["payment_attempts", "status", "status", "created updated", (id, user) => ({ id, ...paidBy(user) })],
};

const step = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  action: fc.nat(2),
  updated: fc.nat(2),
  sent: fc.nat(2),
  isPartial: fc.boolean(),
});

export function eventsOf(scope, { steps, ends }) {
  const [user, org] = [`user_${scope}`, `org_${scope}`];
  const own = steps.map(({ kind, action, updated, sent, isPartial }, index) => {
    const [, , field, actions, make] = KINDS[kind];
    const verb = actions.split(" ")[action] ?? "created";
    const id = `${kind}_${scope}`;
    const data =
      verb === "deleted"
        ? { id, deleted: true }
        : { ...make(id, user, org), [field]: isPartial ? undefined : `v${index}`, updated_at: T0 + updated };
    return event(`${kind}.${verb}`, data, T0 + sent);
  });
  return [
    ...own,
    userCreated(user),
    ...ends.map((end) => (end === "user" ? userDeleted(user) : organizationDeleted(org))),
  ];
}

export const otherKindStories = withArrivals(
  fc.record({ steps: fc.array(step, { minLength: 10, maxLength: 24 }), ends: fc.subarray(["user", "organization"]) }),
  ({ steps, ends }) => steps.length + ends.length + 1,
);
