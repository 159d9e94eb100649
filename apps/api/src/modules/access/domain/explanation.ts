import { withOrgPrefix } from "#shared/domain/access.ts";

/** What the access rules have decided about one membership. */
export interface Standing {
  membershipId: string;
  organizationId: string | null;
  role: string | null;
  isBarred: boolean;
  limitedByPlan: boolean;
  plans: { slug: string; features: string[] }[];
  /** The permissions that the member holds, and those that the role or the membership lists in vain. */
  permissions: { key: string; isHeld: boolean; isAllowedByPlan: boolean }[];
}

type Status = "granted" | "withheld_by_plan" | "not_in_membership" | "user_barred";

export interface Explanation extends Pick<Standing, "membershipId" | "organizationId" | "role" | "limitedByPlan"> {
  plans: string[];
  permissions: { key: string; status: Status; feature: string | null; plans: string[] }[];
}

function featureOf(key: string): string | null {
  const feature = withOrgPrefix(key).split(":")[1] ?? null;
  return key.startsWith("org:sys_") ? null : feature;
}

function statusOf({ isHeld, isAllowedByPlan }: Standing["permissions"][number]): Status {
  if (isHeld) return "granted";
  return isAllowedByPlan ? "not_in_membership" : "withheld_by_plan";
}

export function explainStanding({ isBarred, plans, permissions, ...member }: Standing): Explanation {
  return {
    ...member,
    plans: plans.map(({ slug }) => slug),
    permissions: permissions.map((permission) => {
      const feature = featureOf(permission.key);
      return {
        key: permission.key,
        status: isBarred ? "user_barred" : statusOf(permission),
        feature,
        plans: plans.filter(({ features }) => feature !== null && features.includes(feature)).map(({ slug }) => slug),
      };
    }),
  };
}
