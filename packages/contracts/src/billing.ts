import Type, { type Static } from "typebox";
import { clerkTimes, NullableNumber, NullableString, NullableTime, pageQuery, Strings, Text } from "./common.ts";

const money = {
  amount: Type.Unsafe<number | null>({ ...NullableNumber, description: "In the currency's smallest unit." }),
  currency: NullableString,
};
const ofAPayer = {
  id: Type.String(),
  payerId: NullableString,
  identityProviderUserId: NullableString,
  organizationId: NullableString,
  status: NullableString,
};

export const PlanResponseSchema = Type.Object({
  id: Type.String(),
  slug: NullableString,
  name: NullableString,
  description: NullableString,
  ...money,
  isDefault: Type.Boolean(),
  payerType: NullableString,
  features: Strings,
  deletedAt: NullableTime,
});

export const SubscriptionResponseSchema = Type.Object({
  ...ofAPayer,
  activeAt: NullableTime,
  pastDueAt: NullableTime,
  ...clerkTimes,
});

export const SubscriptionItemResponseSchema = Type.Object({
  ...ofAPayer,
  subscriptionId: NullableString,
  planId: NullableString,
  interval: NullableString,
  periodStart: NullableTime,
  periodEnd: NullableTime,
  pastDueAt: NullableTime,
  isFreeTrial: Type.Boolean(),
  seats: NullableNumber,
  ...clerkTimes,
});

export const PaymentAttemptResponseSchema = Type.Object({
  ...ofAPayer,
  statementId: NullableString,
  chargeType: NullableString,
  ...money,
  failedReason: NullableString,
  paidAt: NullableTime,
  failedAt: NullableTime,
  ...clerkTimes,
});

export const ListBillingQuerySchema = Type.Object({
  userId: Type.Optional(Text("Clerk's id of the user who pays.")),
  organizationId: Type.Optional(Text()),
  status: Type.Optional(Text("As Clerk writes it.")),
  ...pageQuery,
});

export const EntitlementsResponseSchema = Type.Object(
  { plans: Strings, features: Strings },
  { description: "The slugs of the plans and features that count now." },
);
export type EntitlementsResponse = Static<typeof EntitlementsResponseSchema>;
