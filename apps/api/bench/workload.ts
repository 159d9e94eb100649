import { randomBytes, randomInt } from "node:crypto";

export interface Delivery {
  id: string;
  body: string;
}

export interface Workload {
  deliveries: Delivery[];
  /** How many rows it must add. Tombstones are rows too. */
  adds: { deliveries: number; users: number; memberships: number };
}

type Json = Record<string, unknown>;

let unused = "";
function random(length: number): string {
  if (unused.length < length) unused = randomBytes(30_000).toString("base64").replace(/\W/g, "");
  const text = unused.slice(0, length);
  unused = unused.slice(length);
  return text;
}

/** Like Clerk's and Svix's ids: the second of creation, and then random characters. */
const newId = (prefix: string): string => `${prefix}_${Math.floor(Date.now() / 1000).toString(36)}${random(21)}`;

/** With its envelope, about 2.4 KB. */
export function user(id: string, now: number = Date.now()): Json {
  const [first, last, emailId] = [random(7), random(9), newId("idn")];
  const email = `${first}.${last}@example.com`.toLowerCase();
  const image = `https://img.example.com/${random(120)}`;
  const times = { created_at: now, updated_at: now };
  const verification = {
    object: "verification_oauth",
    status: "verified",
    strategy: "from_oauth_google",
    attempts: null,
    expire_at: null,
  };
  return {
    id,
    object: "user",
    first_name: first,
    last_name: last,
    username: null,
    external_id: null,
    image_url: image,
    has_image: true,
    primary_email_address_id: emailId,
    primary_phone_number_id: null,
    primary_web3_wallet_id: null,
    email_addresses: [
      {
        id: emailId,
        object: "email_address",
        email_address: email,
        reserved: false,
        verification,
        linked_to: [{ id: newId("idn"), type: "oauth_google" }],
        ...times,
      },
    ],
    external_accounts: [
      {
        id: newId("eac"),
        object: "google_account",
        provider: "oauth_google",
        provider_user_id: random(21),
        approved_scopes: "email openid profile",
        email_address: email,
        first_name: first,
        last_name: last,
        image_url: image,
        public_metadata: {},
        verification,
        ...times,
      },
    ],
    phone_numbers: [],
    web3_wallets: [],
    passkeys: [],
    enterprise_accounts: [],
    public_metadata: { plan: "free", onboarded: false },
    private_metadata: { customer: newId("cus") },
    unsafe_metadata: {},
    password_enabled: false,
    two_factor_enabled: false,
    totp_enabled: false,
    backup_code_enabled: false,
    mfa_enabled_at: null,
    banned: false,
    locked: false,
    lockout_expires_in_seconds: null,
    verification_attempts_remaining: 100,
    delete_self_enabled: true,
    create_organization_enabled: true,
    last_sign_in_at: now,
    last_active_at: now,
    legal_accepted_at: null,
    ...times,
  };
}

export function membership(organizationId: string, userId: string, organizationUpdatedAt = 1): Json {
  const metadata = { public_metadata: {}, private_metadata: {} };
  const image_url = `https://img.example.com/${random(120)}`;
  return {
    id: newId("orgmem"),
    object: "organization_membership",
    role: "org:member",
    permissions: ["org:sys_memberships:read"],
    organization: {
      id: organizationId,
      object: "organization",
      name: organizationId,
      slug: organizationId,
      ...metadata,
      created_at: 1,
      updated_at: organizationUpdatedAt,
    },
    public_user_data: {
      user_id: userId,
      first_name: random(7),
      last_name: random(9),
      identifier: `${random(12)}@example.com`,
      image_url,
    },
    ...metadata,
    created_at: Date.now(),
    updated_at: Date.now(),
  };
}

export function delivery(type: string, data: Json): Delivery {
  const request = {
    client_ip: "192.0.2.1",
    user_agent: "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36",
  };
  const envelope = {
    data,
    event_attributes: { http_request: request },
    instance_id: "ins_bench",
    object: "event",
    timestamp: Date.now(),
    type,
  };
  return { id: newId("msg"), body: JSON.stringify(envelope) };
}

export function created(count: number): Workload {
  const deliveries = Array.from({ length: count }, () => delivery("user.created", user(newId("user"))));
  return { deliveries, adds: { deliveries: count, users: count, memberships: 0 } };
}

/** A company that joins at once. Clerk moves the organization's `updated_at` as each member joins. */
export function joining(count: number): Workload {
  const organizationId = newId("org");
  const deliveries = Array.from({ length: count }, (_, n) =>
    delivery("organizationMembership.created", membership(organizationId, newId("user"), 1 + n)),
  );
  return { deliveries, adds: { deliveries: count, users: 0, memberships: count } };
}

/** In each 20: 8 creates, 5 updates, 4 memberships in 200 organizations, 2 repeats and a delete. */
export function mixed(count: number, pickStoredUser?: () => string): Workload {
  const pick = <T>(items: T[]): T => items[randomInt(items.length)] as T;
  const organizations = Array.from({ length: 200 }, () => newId("org"));
  const users: string[] = [];
  const known = pickStoredUser ?? ((): string => pick(users));
  const deliveries: Delivery[] = [];
  const steps: Record<string, () => Delivery> = {
    c: () => delivery("user.created", user(users[users.push(newId("user")) - 1] as string)),
    u: () => delivery("user.updated", user(known(), Date.now() + deliveries.length)),
    m: () => delivery("organizationMembership.created", membership(pick(organizations), known())),
    r: () => pick(deliveries),
    d: () => delivery("user.deleted", { id: known(), object: "user", deleted: true }),
  };
  const pattern = "cucmcurcmucdcmucrmcu".repeat(count / 20);
  for (const letter of pattern) deliveries.push((steps[letter] as () => Delivery)());
  return {
    deliveries,
    adds: { deliveries: new Set(deliveries).size, users: users.length, memberships: pattern.split("m").length - 1 },
  };
}
