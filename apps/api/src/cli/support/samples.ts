/** Events shaped like Clerk's, for `rosterd send`. */
type Json = Record<string, unknown>;

const CREATED_AT = Date.UTC(2026, 0, 5, 9, 30);

function user(id = "user_sample"): Json {
  return {
    object: "user",
    id,
    first_name: "Sample",
    last_name: "User",
    username: null,
    external_id: null,
    image_url: "https://img.example.com/sample.png",
    primary_email_address_id: "idn_sample",
    email_addresses: [
      {
        object: "email_address",
        id: "idn_sample",
        email_address: "sample@example.com",
        verification: { status: "verified", strategy: "email_code" },
      },
    ],
    primary_phone_number_id: null,
    phone_numbers: [],
    external_accounts: [],
    public_metadata: { plan: "free" },
    private_metadata: {},
    unsafe_metadata: {},
    banned: false,
    locked: false,
    last_sign_in_at: Date.now(),
    created_at: CREATED_AT,
    updated_at: Date.now(),
  };
}

function organization(id = "org_sample"): Json {
  const times = { created_at: CREATED_AT, updated_at: Date.now() };
  return {
    object: "organization",
    id,
    name: "Sample Company",
    slug: "sample-company",
    public_metadata: {},
    private_metadata: {},
    ...times,
  };
}

function membership(id = "orgmem_sample"): Json {
  return {
    object: "organization_membership",
    id,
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
    created_at: CREATED_AT,
    updated_at: Date.now(),
  };
}

function session(id = "sess_sample"): Json {
  return { object: "session", id, status: "active", user_id: "user_sample", user: user(), created_at: Date.now() };
}

const gone = ({ object, id }: Json): Json => ({ object, id, deleted: true });

export const SAMPLES: Record<string, (id?: string) => Json> = {
  "user.created": user,
  "user.updated": (id) => ({ ...user(id), public_metadata: { plan: "pro" } }),
  "user.deleted": (id) => gone(user(id)),
  "organization.created": organization,
  "organization.updated": (id) => ({ ...organization(id), name: "Sample Company Ltd" }),
  "organization.deleted": (id) => gone(organization(id)),
  "organizationMembership.created": membership,
  "organizationMembership.updated": (id) => ({ ...membership(id), role: "org:admin" }),
  "organizationMembership.deleted": membership,
  "session.created": session,
  "session.ended": (id) => ({ ...session(id), status: "ended" }),
};
