import Type, { type Static } from "typebox";
import { NullableString, StringEnum, Strings } from "./common.ts";

export const MemberPermissionsResponseSchema = Type.Object({
  membershipId: Type.String(),
  organizationId: NullableString,
  role: NullableString,
  plans: Type.Array(Type.String(), { description: "The slugs of the organization's plans that count now." }),
  limitedByPlan: Type.Boolean({ description: "The plans' features are known, and so they limit the permissions." }),
  permissions: Type.Array(
    Type.Object({
      key: Type.String(),
      status: StringEnum(["granted", "withheld_by_plan", "not_in_membership", "user_barred"]),
      feature: Type.Unsafe<string | null>({
        ...NullableString,
        description: "The feature that the permission belongs to. Clerk's system permissions have none.",
      }),
      plans: Type.Unsafe<string[]>({ ...Strings, description: "The organization's plans that have this feature." }),
    }),
  ),
});
export type MemberPermissionsResponse = Static<typeof MemberPermissionsResponseSchema>;
