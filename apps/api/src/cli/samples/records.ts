/** Records shaped like Clerk's. */
export type Json = Record<string, unknown>;

const CREATED_AT = Date.UTC(2026, 0, 5, 9, 30);
export const inDays = (days: number): number => Date.now() + days * 86_400_000;

const record = (object: string, id: string, fields: Json): Json => ({
  object,
  id,
  created_at: CREATED_AT,
  updated_at: Date.now(),
  ...fields,
});
const verification = { status: "verified", strategy: "email_code" };
const noMetadata = { public_metadata: {}, private_metadata: {} };

export function user(id = "user_sample", email = "sample@example.com"): Json {
  return record("user", id, {
    first_name: "Sample",
    last_name: "User",
    username: null,
    external_id: null,
    image_url: "https://img.example.com/sample.png",
    primary_email_address_id: "idn_sample",
    email_addresses: [{ object: "email_address", id: "idn_sample", email_address: email, verification }],
    primary_phone_number_id: null,
    phone_numbers: [],
    external_accounts: [],
    public_metadata: { plan: "free" },
    private_metadata: {},
    unsafe_metadata: {},
    banned: false,
    locked: false,
    last_sign_in_at: Date.now(),
  });
}

export const organization = (id = "org_sample"): Json =>
  record("organization", id, { name: "Sample Company", slug: "sample-company", ...noMetadata });

export function membership(id = "orgmem_sample"): Json {
  return record("organization_membership", id, {
    role: "org:member",
    permissions: ["org:sys_memberships:read"],
    organization: { ...organization(), updated_at: CREATED_AT },
    public_user_data: {
      user_id: "user_sample",
      identifier: "sample@example.com",
      first_name: "Sample",
      last_name: "User",
    },
    public_metadata: {},
  });
}

export const permission = (id = "perm_sample"): Json =>
  record("permission", id, { key: "org:reports:read", name: "Read reports", type: "user" });

export const role = (id = "role_sample"): Json =>
  record("role", id, {
    key: "org:analyst",
    name: "Analyst",
    permissions: [{ ...permission(), updated_at: CREATED_AT }],
  });

export function invitation(id = "orginv_sample"): Json {
  const invited = { organization_id: "org_sample", email_address: "invited@example.com", role: "org:member" };
  return record("organization_invitation", id, {
    ...invited,
    status: "pending",
    expires_at: inDays(30),
    ...noMetadata,
  });
}

export function domain(id = "orgdmn_sample"): Json {
  const fields = { organization_id: "org_sample", name: "example.com", enrollment_mode: "manual_invitation" };
  return record("organization_domain", id, { ...fields, affiliation_verification: verification });
}

export const waitlistEntry = (id = "wle_sample"): Json =>
  record("waitlist_entry", id, { email_address: "waiting@example.com", status: "pending" });

export function session(id = "sess_sample"): Json {
  return record("session", id, {
    status: "active",
    user_id: "user_sample",
    created_at: Date.now(),
    last_active_at: Date.now(),
    expire_at: inDays(7),
  });
}

const paidBySample = { payer_id: "cpayer_sample", payer: { id: "cpayer_sample", user_id: "user_sample" } };

export function subscriptionItem(id = "csub_item_sample"): Json {
  return record("subscription_item", id, {
    ...paidBySample,
    subscription_id: "csub_sample",
    status: "active",
    plan_id: "cplan_sample",
    plan: { id: "cplan_sample", slug: "pro", name: "Pro", amount: 2000, currency: "USD" },
    interval: "month",
    period_start: inDays(-1),
    period_end: inDays(29),
    is_free_trial: false,
  });
}

export const subscription = (id = "csub_sample"): Json =>
  record("subscription", id, { ...paidBySample, status: "active", items: [subscriptionItem()] });

export function paymentAttempt(id = "cpay_sample"): Json {
  const totals = { grand_total: { amount: 2000, currency: "USD" } };
  return record("payment_attempt", id, { ...paidBySample, status: "pending", charge_type: "checkout", totals });
}
