import {
  domain,
  inDays,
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

type Sent = [type: string, data: Json];

const ROLES: Record<string, string[]> = {
  admin: ["reports:read", "invoices:read", "invoices:manage"],
  accountant: ["reports:read", "invoices:read"],
  member: ["reports:read"],
};
/** Each is named after their job, with their role in the company. */
const STAFF = { Founder: "admin", Bookkeeper: "accountant", Engineer: "member", Designer: "member", Support: "member" };

/** The company's story, in days from today. One person signs up every nine days, and the founder is the first. */
const DAY = { rolesDefined: -61, firstSignUp: -60, founded: -59, labFounded: -20, invited: -3, subscribed: -1 };
const signUpDay = (job: string): number => DAY.firstSignUp + Object.keys(STAFF).indexOf(job) * 9;

const permissionOf = (key: string): Json => ({
  ...permission(`perm_demo_${key.replace(":", "_")}`),
  key: `org:${key}`,
  name: key,
  created_at: inDays(DAY.rolesDefined),
});
const userId = (job: string): string => `user_demo_${job.toLowerCase()}`;

function employ(company: Json, job: string, roleName: string): Sent {
  return [
    "organizationMembership.created",
    {
      ...membership(`orgmem_demo_${company.slug}_${job.toLowerCase()}`),
      created_at: Math.max(Number(company.created_at), inDays(signUpDay(job))),
      organization: company,
      public_user_data: { user_id: userId(job) },
      role: `org:${roleName}`,
      permissions: ROLES[roleName]?.map((key) => `org:${key}`),
    },
  ];
}

function signUp(job: string, index: number): Sent[] {
  const username = job.toLowerCase();
  const github = {
    id: `eac_demo_${username}`,
    provider: "oauth_github",
    provider_user_id: String(index + 1),
    username,
    verification: { status: "verified" },
  };
  const profile = { last_name: job, username, public_metadata: {}, external_accounts: index % 2 ? [] : [github] };
  return [
    [
      "user.created",
      { ...user(userId(job), `${username}@example.com`), ...profile, created_at: inDays(signUpDay(job)) },
    ],
    ["session.created", { ...session(`sess_demo_${username}`), user_id: userId(job) }],
  ];
}

function subscribe(name: string, amount: number, owner: Json): Sent[] {
  const slug = name.toLowerCase();
  const created_at = inDays(DAY.subscribed);
  const paidBy = { payer_id: `cpayer_demo_${slug}`, payer: owner };
  const period = { period_start: created_at, period_end: inDays(DAY.subscribed + 30) };
  const plan = { id: `cplan_demo_${slug}`, slug, name, amount, currency: "USD" };
  const items = [{ ...subscriptionItem(`csub_item_demo_${slug}`), ...period, created_at, plan_id: plan.id, plan }];
  const totals = { grand_total: { amount, currency: "USD" } };
  return [
    ["subscription.active", { ...subscription(`csub_demo_${slug}`), ...paidBy, created_at, items }],
    [
      "paymentAttempt.updated",
      { ...paymentAttempt(`cpay_demo_${slug}`), ...paidBy, status: "paid", created_at, paid_at: created_at, totals },
    ],
  ];
}

/** What `rosterd demo` sends. */
export function sampleCompany(): Sent[] {
  const created_by = userId("Founder");
  const company = {
    ...organization("org_demo_company"),
    name: "Example Company",
    slug: "example",
    created_by,
    created_at: inDays(DAY.founded),
    max_allowed_memberships: 20,
  };
  const lab = {
    ...organization("org_demo_lab"),
    name: "Example Lab",
    slug: "lab",
    created_by,
    created_at: inDays(DAY.labFounded),
  };
  const invite = (to: string): Json => ({
    ...invitation(`orginv_demo_${to}`),
    organization_id: "org_demo_company",
    email_address: `${to}@example.com`,
    inviter_id: created_by,
    created_at: inDays(DAY.invited),
    expires_at: inDays(DAY.invited + 30),
  });
  return [
    ...Object.entries(ROLES).map(
      ([name, keys]): Sent => [
        "role.created",
        {
          ...role(`role_demo_${name}`),
          key: `org:${name}`,
          name,
          created_at: inDays(DAY.rolesDefined),
          permissions: keys.map(permissionOf),
        },
      ],
    ),
    ...Object.keys(STAFF).flatMap(signUp),
    ["organization.created", company],
    ["organization.created", lab],
    ...Object.entries(STAFF).map(([job, roleName]) => employ(company, job, roleName)),
    employ(lab, "Founder", "admin"),
    employ(lab, "Engineer", "member"),
    [
      "organizationDomain.created",
      { ...domain("orgdmn_demo"), organization_id: "org_demo_company", created_at: company.created_at },
    ],
    ["organizationInvitation.created", invite("sales")],
    ["organizationInvitation.revoked", { ...invite("intern"), status: "revoked" }],
    ["waitlistEntry.created", { ...waitlistEntry("wle_demo"), created_at: inDays(DAY.invited) }],
    ...subscribe("Team", 9900, { organization_id: "org_demo_company" }),
    ...subscribe("Pro", 2000, { user_id: created_by }),
  ];
}
