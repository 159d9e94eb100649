import * as fc from "fast-check";
import { event, T0, userData } from "./events.ts";
import { invitationData, waitlistData } from "./other-kinds.ts";

const DELETED_AT = T0 + 10_000;
const address = fc.record({ mailbox: fc.nat(2), isVerified: fc.boolean() });

/** Two users hold, change and drop three addresses, to which invitations and waitlist entries go, and may be deleted. */
export const erasureHistories = fc.record({
  profiles: fc.array(
    fc.record({ user: fc.nat(1), addresses: fc.uniqueArray(address, { maxLength: 2, selector: (a) => a.mailbox }) }),
    { minLength: 1, maxLength: 5 },
  ),
  records: fc.array(fc.record({ mailbox: fc.nat(2), isInvitation: fc.boolean(), isAfterDelete: fc.boolean() }), {
    minLength: 1,
    maxLength: 4,
  }),
  deletedUsers: fc.subarray([0, 1], { minLength: 1 }),
});

/** A history's events, and the ids of the invitations and entries that must survive it. */
export function playErasureHistory(scope, { profiles, records, deletedUsers }) {
  const mail = (mailbox) => `Box${mailbox}.${scope}@example.com`;
  const entry = ({ mailbox, isVerified }, n) => ({
    id: `idn_${n + 1}`,
    email_address: mail(mailbox),
    verification: { status: isVerified ? "verified" : "unverified" },
  });
  const events = [
    ...profiles.map(({ user, addresses }, n) =>
      event(
        "user.updated",
        userData(`user_${scope}_${user}`, { email_addresses: addresses.map(entry), updated_at: T0 + n }),
      ),
    ),
    ...records.map(({ mailbox, isInvitation, isAfterDelete }, n) => {
      const [id, to, created_at] = [`${scope}_r${n}`, mail(mailbox).toLowerCase(), isAfterDelete ? DELETED_AT + 1 : T0];
      return isInvitation
        ? event("organizationInvitation.created", invitationData(id, "org_1", to, { created_at }), created_at)
        : event("waitlistEntry.created", waitlistData(id, to, { created_at }), created_at);
    }),
    ...deletedUsers.map((user) => event("user.deleted", { id: `user_${scope}_${user}`, deleted: true }, DELETED_AT)),
  ];
  const erased = profiles
    .filter(({ user }) => deletedUsers.includes(user))
    .flatMap(({ addresses }) => addresses.filter(({ isVerified }) => isVerified).map(({ mailbox }) => mailbox));
  const kept = records.flatMap(({ mailbox, isAfterDelete }, n) =>
    isAfterDelete || !erased.includes(mailbox) ? `${scope}_r${n}` : [],
  );
  return { events, kept };
}
