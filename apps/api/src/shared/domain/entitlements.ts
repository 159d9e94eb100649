import type { BillingAccess } from "./access.ts";

/** Slugs. */
export interface Entitlements {
  plans: string[];
  features: string[];
}

export interface Holdings {
  user: Entitlements;
  organization: Entitlements;
}

/** Clerk's ids. */
export interface Payers {
  userId?: string;
  organizationId?: string;
}

// Clerk's spellings.
const SCOPES = new Map<string, keyof Holdings>([
  ...["u", "user"].map((name) => [name, "user"] as const),
  ...["o", "org", "organization"].map((name) => [name, "organization"] as const),
]);

function holds(holdings: Holdings, what: keyof Entitlements, wanted: string): boolean {
  const [scope = "", slug] = wanted.split(":");
  if (slug === undefined) return holdings.user[what].includes(wanted) || holdings.organization[what].includes(wanted);
  const payer = SCOPES.get(scope);
  return payer !== undefined && holdings[payer][what].includes(slug);
}

/** Names the plan or feature that is asked for and not held, if there is one. */
export function findLacking(holdings: Holdings, { plan, feature }: BillingAccess): string | undefined {
  if (plan !== undefined && !holds(holdings, "plans", plan)) return `the plan ${plan}`;
  return feature !== undefined && !holds(holdings, "features", feature) ? `the feature ${feature}` : undefined;
}
