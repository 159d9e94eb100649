import type { MemberPermissionsResponse } from "@rosterd/contracts/access";
import type { VNode } from "preact";
import { allItems } from "../api.ts";
import { useResource } from "../hooks.ts";
import { Badge, Card, Code, Loaded } from "./basics.tsx";
import { Ref } from "./ref.tsx";
import { Table } from "./tables.tsx";

type Permission = MemberPermissionsResponse["permissions"][number];

const STATES: Record<Permission["status"], string> = {
  granted: "granted",
  withheld_by_plan: "withheld",
  not_in_membership: "missing",
  user_barred: "blocked",
};

const planNames = (slugs: string[]): string =>
  `${slugs.length === 1 ? "plan" : "plans"} ${slugs.map((slug) => `"${slug}"`).join(", ")}`;
const plansHave = (slugs: string[]): string => `The ${planNames(slugs)} ${slugs.length === 1 ? "has" : "have"}`;

function reasonOf({ status, feature, plans }: Permission, member: MemberPermissionsResponse): string {
  if (status === "user_barred") return "A banned or deprovisioned user has no permissions.";
  if (status === "not_in_membership")
    return "The role has this permission, but Clerk has not listed it for this member.";
  if (status === "withheld_by_plan")
    return member.plans.length > 0
      ? `${plansHave(member.plans)} no feature "${feature}".`
      : `This permission needs the feature "${feature}", and the organization's plan has lapsed.`;
  if (feature === null) return "This is one of Clerk's system permissions, which need no plan.";
  if (member.limitedByPlan) return `${plansHave(plans)} the feature "${feature}".`;
  return member.plans.length > 0
    ? `The role alone decides, because Rosterd does not know the features of the ${planNames(member.plans)}.`
    : "The role alone decides, because no plan limits this organization.";
}

function InOrganization({ member }: { member: MemberPermissionsResponse }): VNode {
  return (
    <section class="permissions">
      <h3>
        In <Ref id={member.organizationId} />
      </h3>
      <Table
        rows={member.permissions}
        empty="This member's role gives no permissions."
        columns={{
          Permission: ({ key }) => <Code text={key} />,
          State: ({ status }) => <Badge status={STATES[status]} />,
          "From the role": () => member.role,
          Why: (permission) => reasonOf(permission, member),
        }}
      />
    </section>
  );
}

/** `of` is a user's path in the API. */
export function Permissions({ of }: { of: string }): VNode {
  return (
    <Card title="Permissions">
      <Loaded from={useResource<MemberPermissionsResponse[]>(`${of}/permissions`, 10_000, allItems)}>
        {(members) =>
          members.length > 0 ? (
            members.map((member) => <InOrganization key={member.membershipId} member={member} />)
          ) : (
            <p class="quiet">This user has no permissions, because permissions come from a role in an organization.</p>
          )
        }
      </Loaded>
    </Card>
  );
}
