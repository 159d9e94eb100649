import * as fc from "fast-check";
import { membershipData, organizationData, T0, userData } from "./events.ts";

/**
 * Generated histories, and what the mirror must hold after them. The model shares no code with the product, and sees
 * a whole history at once where the product sees one event at a time.
 */

// Few distinct times, so that ties on updated_at and on timestamp are common.
const step = (subjects) =>
  fc.record({
    kind: fc.constantFrom("user", "user", "organization", "organizationMembership", "organizationMembership"),
    action: fc.constantFrom("created", "created", "updated", "updated", "updated", "updated", "deleted"),
    user: fc.nat(subjects - 1),
    organization: fc.nat(Math.ceil(subjects / 2) - 1),
    stint: fc.nat(1),
    updated: fc.nat(2),
    embeddedUpdated: fc.nat(2),
    sent: fc.nat(2),
    unit: fc.constantFrom("ms", "s", "none"),
    order: fc.nat(999),
    email: fc.nat(1),
  });

export const steps = (subjects, minLength, maxLength) => fc.array(step(subjects), { minLength, maxLength });

/** Each delivery carries a label of its own as its name or role, which shows whose snapshot won. */
export function toDeliveries(scope, history) {
  return history.map((s, index) => {
    const label = `v${index}`;
    const user = `user_${scope}_${s.user}`;
    const organization = `org_${scope}_${s.organization}`;
    const updated_at = T0 + s.updated * 1000;
    const deleted = s.action === "deleted";
    const data = {
      user: () =>
        deleted
          ? { id: user, deleted }
          : userData(user, { first_name: label, email: `shared${s.email}@example.com`, updated_at }),
      organization: () =>
        deleted ? { id: organization, deleted } : organizationData(organization, { name: label, updated_at }),
      // The stint tells leaving and rejoining apart: the same pair under another id, created later.
      organizationMembership: () =>
        membershipData(`orgmem_${scope}_${s.user}_${s.organization}_${1 - s.stint}`, organization, user, {
          role: label,
          created_at: T0 + s.stint * 1000,
          updated_at,
          organization: organizationData(organization, { name: label, updated_at: T0 + s.embeddedUpdated * 1000 }),
        }),
    }[s.kind]();
    const timestamp = { ms: T0 + s.sent * 1000, s: T0 / 1000 + s.sent, none: undefined }[s.unit];
    return {
      id: `msg_${scope}_${s.order}_${index}`,
      sent: s.unit === "none" ? -1 : s.sent,
      event: { type: `${s.kind}.${s.action}`, timestamp, data },
    };
  });
}

function winners(claims) {
  const byAge = claims.toSorted(
    (a, b) => a.data.updated_at - b.data.updated_at || a.sent - b.sent || (a.id < b.id ? -1 : 1),
  );
  return [...new Map(byAge.map(({ data }) => [data.id, data])).values()];
}

export function predict(deliveries) {
  const claims = deliveries.map(({ id, sent, event }) => ({ id, sent, ...event }));
  const of = (kind) => claims.filter(({ type }) => type.startsWith(`${kind}.`));
  const deleted = new Set(claims.filter(({ type }) => type.endsWith(".deleted")).map(({ data }) => data.id));
  const embedded = of("organizationMembership").map((claim) => ({ ...claim, data: claim.data.organization }));
  const table = (records, describe) =>
    Object.fromEntries(records.map((r) => [r.id, deleted.has(r.id) ? "deleted" : describe(r)]));
  const alive = (all) => [
    ...winners(all.filter(({ data }) => !deleted.has(data.id))),
    ...all.map(({ data }) => data).filter(({ id }) => deleted.has(id)),
  ];

  const memberships = alive(of("organizationMembership"));
  const pairOf = (m) => `${m.organization.id} ${m.public_user_data.user_id}`;
  const isOver = (m) => [m.id, m.organization.id, m.public_user_data.user_id].some((id) => deleted.has(id));
  const latest = new Map(
    memberships
      .filter((m) => !isOver(m))
      .sort((a, b) => a.created_at - b.created_at)
      .map((m) => [pairOf(m), m.id]),
  );

  return {
    users: table(alive(of("user")), (user) => `${user.first_name} ${user.email_addresses[0].email_address}`),
    organizations: table(alive([...of("organization"), ...embedded]), ({ name }) => name),
    memberships: table(memberships, (m) => (isOver(m) ? "deleted" : m.role)),
    listed: [...latest.values()].sort(),
  };
}

/** The same shape, read from the public tables and, for `listed`, from the API. */
export async function observe(scope, sql, client) {
  const table = async (name, id, shown) => {
    const rows = await sql(
      `select ${id} as id, case when deleted_at is null then ${shown} else 'deleted' || coalesce(${shown}, '') end as value
       from rosterd.${name} where strpos(${id}, $1) > 0`,
      [`_${scope}_`],
    );
    return Object.fromEntries(rows.map(({ id, value }) => [id, value]));
  };
  const organizations = await table("organizations", "id", "name");
  const listed = [];
  for (const id of Object.keys(organizations)) {
    const { status } = await client.admin(`/v1/organizations/${id}/memberships?limit=1`);
    if (status !== 404) listed.push(...(await client.all(`/v1/organizations/${id}/memberships`)).map((m) => m.id));
  }
  return {
    users: await table("users", "identity_provider_user_id", "first_name || ' ' || email"),
    organizations,
    memberships: await table("memberships", "id", "role"),
    listed: listed.sort(),
  };
}
