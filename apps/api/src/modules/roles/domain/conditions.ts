import type { BillingAccess } from "#shared/domain/access.ts";
import { findLacking, type Holdings } from "#shared/domain/entitlements.ts";

/** All that are given must hold. */
export interface Conditions extends BillingAccess {
  role?: string;
  permission?: string;
}

/** What a token for a user would say now. `role` is null unless they are a member of the organization that was named. */
export interface Claims extends Holdings {
  role: string | null;
  permissions: string[];
}

const withPrefix = (key: string): string => key.replace(/^(org:)*/, "org:");

/** As Clerk's `has()` judges a token. */
export function meets({ role, permissions, user, organization }: Claims, wanted: Conditions): boolean {
  const asked = [wanted.role, wanted.permission, wanted.plan, wanted.feature].filter((value) => value !== undefined);
  if (asked.length === 0 || asked.some((value) => typeof value !== "string")) return false;
  if (wanted.role !== undefined && (role === null || withPrefix(role) !== withPrefix(wanted.role))) return false;
  if (wanted.permission !== undefined) {
    const key = withPrefix(wanted.permission);
    // A token never has Clerk's system permissions.
    if (key.startsWith("org:sys_") || !permissions.map(withPrefix).includes(key)) return false;
  }
  // Nor the user's own plan, once it has the organization's.
  const plans = organization.plans.length > 0 ? [] : user.plans;
  return findLacking({ organization, user: { ...user, plans } }, wanted) === undefined;
}
