/** Events and records shaped like Clerk's. */
export const T0 = Date.UTC(2026, 0, 1);

let counter = 0;
export const freshId = (prefix) => `${prefix}_${process.pid}x${++counter}`;

export function userData(id, { email = `${id}@example.com`, ...fields } = {}) {
  return {
    object: "user",
    id,
    first_name: "First",
    last_name: "Last",
    primary_email_address_id: "idn_1",
    email_addresses: [{ id: "idn_1", email_address: email, verification: { status: "verified" } }],
    public_metadata: {},
    private_metadata: {},
    unsafe_metadata: {},
    banned: false,
    created_at: T0,
    updated_at: T0,
    ...fields,
  };
}

export function organizationData(id, fields = {}) {
  return { object: "organization", id, name: "Company", slug: id, created_at: T0, updated_at: T0, ...fields };
}

export function membershipData(id, organizationId, userId, fields = {}) {
  return {
    object: "organization_membership",
    id,
    role: "org:member",
    permissions: [],
    organization: organizationData(organizationId),
    public_user_data: { user_id: userId, identifier: `${userId}@example.com` },
    created_at: T0,
    updated_at: T0,
    ...fields,
  };
}

export const event = (type, data, timestamp = T0) => ({ object: "event", type, timestamp, data });

export const userCreated = (id, fields?) => event("user.created", userData(id, fields));
export const userUpdated = (id, fields?) => event("user.updated", userData(id, { updated_at: T0 + 1000, ...fields }));
export const userDeleted = (id) => event("user.deleted", { object: "user", id, deleted: true });
export const organizationDeleted = (id) => event("organization.deleted", { object: "organization", id, deleted: true });
export const joined = (...args) => event("organizationMembership.created", membershipData(...args));
export const left = (...args) => event("organizationMembership.deleted", membershipData(...args));
