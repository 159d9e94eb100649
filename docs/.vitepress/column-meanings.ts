/** What each public table and column means. `generate.ts` fails if one is missing here, or is no longer public. */
export interface TableMeaning {
  about: string;
  columns: Record<string, string>;
}

const clerkId = (record: string) => ({ id: `Clerk's id of the ${record}. This is the primary key.` });
const deleted = (record: string) => ({
  deleted_at: `When the ${record} was deleted. It is null for a row that is not a tombstone.`,
});
const times = (record: string) => ({
  created_at: `When Clerk created the ${record}.`,
  updated_at: `When Clerk last updated the ${record}.`,
  ...deleted(record),
});
const METADATA = {
  public_metadata: "Clerk's public metadata, or `{}` if there is none.",
  private_metadata: "Clerk's private metadata, or `{}` if there is none. Never send it to a browser.",
};
const OWNER = {
  identity_provider_user_id: "Clerk's id of the user who pays, if the payer is a user.",
  organization_id: "The `id` of the organization that pays, if the payer is an organization.",
};
const PAYER = { payer_id: "Clerk's id of the payer. It is neither a user's id nor an organization's.", ...OWNER };
const PERIOD = {
  is_free_trial: "Whether the item is a free trial.",
  period_start: "When the item's billing period starts.",
  period_end: "When the item's billing period ends, if it has an end.",
};
const CURRENCY = { currency: "The currency of `amount`, such as `USD`." };
const DIRECTORY = {
  directory_id: "Clerk's id of the directory.",
  group_id: "The id that the directory gave the group. Another directory may use the same id.",
};

const PEOPLE: Record<string, TableMeaning> = {
  users: {
    about:
      "One row for each [user](users.md). A user who signs in before their webhook arrives may have no profile yet.",
    columns: {
      id: "Rosterd's id of the user, which starts with `usr_` and never changes. This is the primary key.",
      identity_provider_user_id: "Clerk's id of the user. It is unique, and the other tables name a user by it.",
      email: "The primary email address. It is not unique, since a person can delete an account and sign up again.",
      email_verified: "Whether the primary email address is verified.",
      emails: "All of the user's email addresses, verified or not.",
      phone: "The primary phone number. It is not unique.",
      username: "The username. It is not unique.",
      first_name: "The first name.",
      last_name: "The last name.",
      image_url: "The URL of the profile image.",
      external_id: "The id from another system that you gave the user in Clerk.",
      banned: "Whether the user is banned.",
      locked:
        "Whether the user is locked out. Clerk sends no event when a lock lapses, so check `locked_until` as well.",
      locked_until: "When the lock lapses. If it is null while `locked` is true, the lock has no end.",
      deprovisioned: "Whether the directory (SCIM) of the user's company has removed them.",
      locale: "The user's locale, such as `en-US`.",
      two_factor_enabled: "Whether the user has two-factor authentication turned on.",
      legal_accepted_at: "When the user accepted your legal terms.",
      last_sign_in_at: "When the user last signed in. A sign-in sends no user event, so this can be out of date.",
      last_active_at: "When the user was last active, as Clerk last reported it.",
      ...METADATA,
      unsafe_metadata: "Metadata that the user can write from the browser, or `{}`. Do not decide access from it.",
      ...times("user"),
    },
  },
  identities: {
    about:
      "One row for each OAuth account, enterprise account or wallet that a user signs in with. " +
      "Rows are removed and leave no tombstone, so do not point a foreign key here.",
    columns: {
      user_id: "The user's `id` in `users`. Together with `id`, this is the primary key.",
      id: "Clerk's id of the account or wallet.",
      identity_provider_user_id: "Clerk's id of the user.",
      kind: "`oauth`, `enterprise` or `wallet`.",
      provider: "The provider, such as `github`, `saml_okta` or `web3`. It has no `oauth_` prefix.",
      provider_user_id: "The user's id at the provider, or a wallet's address. An enterprise account may have none.",
      email: "The email address of the account at the provider.",
      username: "The username of the account at the provider.",
      verified: "Whether the account or wallet is verified.",
      enterprise_connection_id: "The connection that an enterprise account signs in through. Null for other kinds.",
    },
  },
  sessions: {
    about:
      "One row for each session that Clerk has sent an event about. A session that has ended or expired is removed after " +
      "`DELIVERY_RETENTION_DAYS`, so do not point a foreign key here.",
    columns: {
      ...clerkId("session"),
      identity_provider_user_id: "Clerk's id of the user who is signed in.",
      status: "The status in the session's newest event, such as `pending`, `active`, `ended`, `removed` or `revoked`.",
      actor_id: "The id of whoever is impersonating the user, if anyone is.",
      last_active_organization_id: "The active organization at the time of the session's newest event.",
      last_active_at: "When the session was last active, at the time of its newest event.",
      expires_at: "When the session expires. Compare it with the current time, since `status` may still be `active`.",
      ended_at: "When the session was ended, removed or revoked.",
      ...times("session"),
    },
  },
  waitlist_entries: {
    about: "One row for each person on your waitlist.",
    columns: {
      ...clerkId("entry"),
      email: "The email address that joined the waitlist.",
      status: "`pending`, `invited`, `rejected` or `completed`.",
      ...times("entry"),
    },
  },
};

const ORGANIZATIONS: Record<string, TableMeaning> = {
  organizations: {
    about: "One row for each [organization](organizations.md).",
    columns: {
      ...clerkId("organization"),
      name: "The organization's name.",
      slug: "The short name that is used in URLs.",
      image_url: "The URL of the logo.",
      created_by: "Clerk's id of the user who created the organization.",
      max_allowed_memberships: "How many members the organization may have. 0 means no limit.",
      ...METADATA,
      ...times("organization"),
    },
  },
  memberships: {
    about:
      "One row for each membership of a user in an organization, as Clerk last sent it. " +
      "To decide access, use [`member_permissions`](#member-permissions) instead.",
    columns: {
      id: "Clerk's id of the membership. This is the primary key. A user who leaves and rejoins gets a new one.",
      organization_id: "The organization's `id`.",
      identity_provider_user_id: "Clerk's id of the member. It is null until Clerk has said who the member is.",
      role: "The key of the role, such as `org:admin`. It does not change when you edit the role's key.",
      permissions: "The keys of the permissions that Clerk sent. They do not change when you edit the role.",
      ...METADATA,
      ...times("membership"),
    },
  },
  invitations: {
    about: "One row for each invitation to an organization. The invitation's link is never stored.",
    columns: {
      ...clerkId("invitation"),
      organization_id: "The organization's `id`.",
      identity_provider_user_id:
        "Clerk's id of the user who accepted the invitation. Only the event of the acceptance names that user.",
      inviter_id: "Clerk's id of the user who sent the invitation.",
      email: "The email address that was invited.",
      role: "The key of the role that the invitation offers.",
      status: "`pending`, `accepted`, `revoked` or `expired`.",
      expires_at: "When the invitation expires. Clerk sends no event for that, so `status` may still be `pending`.",
      ...METADATA,
      ...times("invitation"),
    },
  },
  domains: {
    about: "One row for each email domain that an organization has added.",
    columns: {
      ...clerkId("domain"),
      organization_id: "The organization's `id`.",
      name: "The domain, such as `example.com`.",
      enrollment_mode:
        "How people with an address at the domain join, such as `manual_invitation`, `automatic_invitation` or `automatic_suggestion`.",
      affiliation_status:
        "The status of Clerk's check that the organization is affiliated with the domain, such as `unverified` or `verified`.",
      ownership_status: "The status of Clerk's check that the organization owns the domain.",
      ...times("domain"),
    },
  },
};

const ROLES: Record<string, TableMeaning> = {
  member_permissions: {
    about:
      "A view with one row for each permission that a member [holds now](roles.md#what-a-member-may-do). " +
      "It still lists banned and deprovisioned members, so join `users` if you decide access from it.",
    columns: {
      membership_id: "The membership's `id`.",
      organization_id: "The organization's `id`.",
      identity_provider_user_id: "Clerk's id of the member.",
      role: "The current key of the member's role. It may be null [when the events leave a doubt](roles.md#when-the-events-leave-a-doubt).",
      permission: "The current key of the permission, such as `org:invoices:read`.",
    },
  },
  roles: {
    about: "One row for each [role](roles.md) that a member of an organization can have.",
    columns: {
      ...clerkId("role"),
      key: "The key, such as `org:admin`. It can be edited in Clerk.",
      name: "The role's name.",
      description: "The role's description.",
      permissions: "The sorted keys of the role's permissions, as Clerk last listed them.",
      ...times("role"),
    },
  },
  permissions: {
    about: "One row for each permission that a role can give.",
    columns: {
      ...clerkId("permission"),
      key: "The key, such as `org:invoices:read`. It can be edited in Clerk.",
      name: "The permission's name.",
      description: "The permission's description.",
      type: "`system` for a permission that Clerk defines, or `user` for one that you define.",
      ...times("permission"),
    },
  },
};

const BILLING: Record<string, TableMeaning> = {
  entitlements: {
    about: "A view with one row for each subscription item that [counts now](billing.md#who-is-entitled).",
    columns: {
      subscription_item_id: "The item's `id` in `subscription_items`.",
      ...OWNER,
      plan_id: "The plan's `id`.",
      plan: "The plan's slug.",
      features: "The slugs of the plan's features.",
      status: "The item's status: `active`, `canceled`, `past_due` or `upcoming`.",
      ...PERIOD,
    },
  },
  plans: {
    about: "One row for each [plan](billing.md#plans-and-features) of Clerk Billing.",
    columns: {
      ...clerkId("plan"),
      slug: "The short name by which your code asks for the plan.",
      name: "The plan's name.",
      description: "The plan's description.",
      amount: "The monthly price, in the currency's smallest unit.",
      ...CURRENCY,
      is_default: "Whether this is the default plan. It is false until Rosterd has read Clerk's list of plans.",
      payer_type:
        "Who can subscribe to the plan: `user` or `org`. It is null until Rosterd has read Clerk's list of plans.",
      features: "The sorted slugs of the plan's features. Rosterd needs `CLERK_SECRET_KEY` to learn them.",
      ...deleted("plan"),
    },
  },
  subscriptions: {
    about:
      "One row for each payer's subscription. The subscription's items say which plans the payer has. " +
      "A backfill does not copy subscriptions, so a payer can have items and no row here.",
    columns: {
      ...clerkId("subscription"),
      ...PAYER,
      status: "The subscription's status in Clerk, such as `active` or `past_due`.",
      active_at: "When the subscription became active.",
      past_due_at: "When the subscription became past due.",
      ...times("subscription"),
    },
  },
  subscription_items: {
    about:
      "One row for each plan in a subscription, whatever its status. An item names neither a user nor an " +
      "organization if Clerk sent it [with no owner](billing.md#items-with-no-owner).",
    columns: {
      ...clerkId("item"),
      ...PAYER,
      subscription_id: "The subscription's `id`. It can be null for an item that only a sync run has brought.",
      plan_id: "The plan's `id`.",
      status: "The item's status, such as `active`, `canceled`, `past_due`, `upcoming` or `ended`. No status is final.",
      interval: "How often the item is billed: `month` or `annual`.",
      ...PERIOD,
      past_due_at: "When the item became `past_due`. It is null while the item has another status.",
      seats: "The number of seats. It is null if there is no limit, or if Clerk has not sent the number.",
      ...times("item"),
    },
  },
  payment_attempts: {
    about: "One row for each attempt to charge a payer. It holds no card details.",
    columns: {
      ...clerkId("attempt"),
      ...PAYER,
      status: "The attempt's status, such as `pending`, `paid` or `failed`.",
      statement_id: "Clerk's id of the statement that the attempt belongs to.",
      charge_type: "The kind of charge, such as `checkout` or `recurring`.",
      amount: "The grand total, in the currency's smallest unit.",
      ...CURRENCY,
      failed_reason: "The payment gateway's code for why the attempt failed.",
      paid_at: "When the payment succeeded.",
      failed_at: "When the payment failed.",
      ...times("attempt"),
    },
  },
};

const DIRECTORY_GROUPS: Record<string, TableMeaning> = {
  directory_groups: {
    about: "One row for each [group in a company's directory](directory-groups.md) (SCIM).",
    columns: {
      id: "`directory_id` and `group_id`, joined with a colon, as in `dir_1:engineering`. This is the primary key.",
      ...DIRECTORY,
      display_name: "The group's name.",
      updated_at: "When Clerk last updated the group.",
      ...deleted("group"),
    },
  },
  directory_group_memberships: {
    about: "One row for each person in a directory's group.",
    columns: {
      id: "`directory_id`, `group_id` and `directory_user_id`, joined with colons. This is the primary key.",
      directory_group_id: "The group's `id` in `directory_groups`. Join on this column.",
      ...DIRECTORY,
      directory_user_id: "The id of the person in the directory.",
      identity_provider_user_id: "Clerk's id of the user. It is null until the directory has provisioned the person.",
      updated_at: "When Clerk last updated the membership.",
      deleted_at: "When the membership ended. It becomes null again if the person rejoins the group.",
    },
  },
};

/** By section of the page. Tables and columns are shown in this order. */
export const MEANINGS = {
  "Users and sessions": PEOPLE,
  "Organizations and their members": ORGANIZATIONS,
  "Roles and permissions": ROLES,
  Billing: BILLING,
  "Groups from a directory": DIRECTORY_GROUPS,
};
