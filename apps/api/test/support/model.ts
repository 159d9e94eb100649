import * as fc from "fast-check";
import { membershipData, organizationData, T0, userData } from "./events.ts";

/**
 * Generated histories, and what the mirror must hold after them. The model shares no code with the product, and sees
 * a whole history at once where the product sees one event at a time.
 */

const presence = fc.constantFrom("given", "given", "given", "absent", "absent", "null");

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
    label: presence,
    metadata: presence,
    // A user's addresses, or a membership's user.
    person: presence,
  });

export const steps = (subjects, minLength, maxLength) => fc.array(step(subjects), { minLength, maxLength });

// JSON leaves out a key whose value is undefined.
const as = (how, value) => ({ given: value, absent: undefined, null: null })[how];

/** Each delivery carries a label of its own as its name or role, and in its metadata, which shows whose snapshot won. */
export function toDeliveries(scope, history) {
  return history.map((s, index) => {
    const label = as(s.label, `v${index}`);
    const user = `user_${scope}_${s.user}`;
    const organization = `org_${scope}_${s.organization}`;
    const common = { updated_at: T0 + s.updated * 1000, private_metadata: as(s.metadata, { note: `m${index}` }) };
    const deleted = s.action === "deleted";
    const data = {
      user: () =>
        deleted
          ? { id: user, deleted }
          : userData(user, {
              ...common,
              first_name: label,
              email_addresses: as(s.person, [{ id: "idn_1", email_address: `shared${s.email}@example.com` }]),
            }),
      organization: () =>
        deleted ? { id: organization, deleted } : organizationData(organization, { ...common, name: label }),
      // The stint tells leaving and rejoining apart: the same pair under another id, created later.
      organizationMembership: () =>
        membershipData(`orgmem_${scope}_${s.user}_${s.organization}_${1 - s.stint}`, organization, user, {
          ...common,
          role: label,
          created_at: T0 + s.stint * 1000,
          public_user_data: as(s.person, { user_id: user }),
          organization: organizationData(organization, {
            ...common,
            name: label,
            updated_at: T0 + s.embeddedUpdated * 1000,
          }),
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

/** Each record's snapshots laid over each other, oldest first. A membership's user, once named, stays. */
function overlaid(claims) {
  const byAge = claims.toSorted(
    (a, b) => a.data.updated_at - b.data.updated_at || a.sent - b.sent || (a.id < b.id ? -1 : 1),
  );
  const records = new Map();
  for (const { data } of byAge) {
    const said = Object.entries(data).filter(([key, value]) =>
      key === "public_user_data" ? value : value !== undefined,
    );
    records.set(data.id, { ...records.get(data.id), ...Object.fromEntries(said) });
  }
  return [...records.values()];
}

export function predict(deliveries) {
  const claims = deliveries.map(({ id, sent, event }) => ({ id, sent, ...event }));
  const of = (kind) => claims.filter(({ type }) => type.startsWith(`${kind}.`));
  const deleted = new Set(claims.filter(({ type }) => type.endsWith(".deleted")).map(({ data }) => data.id));
  const embedded = of("organizationMembership").map((claim) => ({ ...claim, data: claim.data.organization }));
  const userOf = (m) => m.public_user_data?.user_id;
  const isOver = (r) => [r.id, r.organization?.id, userOf(r)].some((id) => deleted.has(id));
  const show = (r, values) => [...values, r.private_metadata?.note].filter(Boolean).join(" ");
  const table = (records, values) =>
    Object.fromEntries(records.map((r) => [r.id, isOver(r) ? "deleted" : show(r, values(r))]));
  // Deletes carry no time, and would unsettle the order of the others.
  const merged = (all) =>
    [true, false].flatMap((gone) => overlaid(all.filter(({ data }) => deleted.has(data.id) === gone)));

  const memberships = merged(of("organizationMembership"));
  const latest = new Map(
    memberships
      .filter((m) => !isOver(m))
      .sort((a, b) => a.created_at - b.created_at)
      .map((m) => [`${m.organization.id} ${userOf(m) ?? m.id}`, m.id]),
  );

  return {
    users: table(merged(of("user")), (user) => [user.first_name, user.email_addresses?.[0].email_address]),
    organizations: table(merged([...of("organization"), ...embedded]), ({ name }) => [name]),
    memberships: table(memberships, (m) => [m.role]),
    members: Object.fromEntries(memberships.map((m) => [m.id, userOf(m) ?? null])),
    listed: [...latest.values()].sort(),
  };
}

/** The same shape, read from the public tables and, for `listed`, from the API. */
export async function observe(scope, sql, client) {
  const column = async (name, id, value) => {
    const rows = await sql(`select ${id} as id, ${value} as value from rosterd.${name} where strpos(${id}, $1) > 0`, [
      `_${scope}_`,
    ]);
    return Object.fromEntries(rows.map(({ id, value }) => [id, value]));
  };
  const table = (name, id, shown) =>
    column(
      name,
      id,
      `concat_ws(' ', case when deleted_at is not null then 'deleted' end, ${shown}, private_metadata->>'note')`,
    );
  const organizations = await table("organizations", "id", "name");
  const listed = [];
  for (const id of Object.keys(organizations)) {
    const { status } = await client.admin(`/v1/organizations/${id}/memberships?limit=1`);
    if (status !== 404) listed.push(...(await client.all(`/v1/organizations/${id}/memberships`)).map((m) => m.id));
  }
  return {
    users: await table("users", "identity_provider_user_id", "first_name, email"),
    organizations,
    memberships: await table("memberships", "id", "role"),
    members: await column("memberships", "id", "identity_provider_user_id"),
    listed: listed.sort(),
  };
}
