import { type BillingAccess, includesKey, withOrgPrefix } from "#shared/domain/access.ts";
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

/** As Clerk's `has()` judges a token. */
export function meets({ role, permissions, user, organization }: Claims, wanted: Conditions): boolean {
  const asked = [wanted.role, wanted.permission, wanted.plan, wanted.feature].filter((value) => value !== undefined);
  if (asked.length === 0 || asked.some((value) => typeof value !== "string")) return false;
  if (wanted.role !== undefined && !includesKey([role], wanted.role)) return false;
  if (wanted.permission !== undefined) {
    // A token never has Clerk's system permissions.
    const isSystem = withOrgPrefix(wanted.permission).startsWith("org:sys_");
    if (isSystem || !includesKey(permissions, wanted.permission)) return false;
  }
  // Nor the user's own plan, once it has the organization's.
  const plans = organization.plans.length > 0 ? [] : user.plans;
  return findLacking({ organization, user: { ...user, plans } }, wanted) === undefined;
}
