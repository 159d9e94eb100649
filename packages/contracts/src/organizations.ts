import Type, { type Static } from "typebox";
import { clerkTimes, Metadata, NullableNumber, NullableString, pageQuery, Text } from "./common.ts";

const metadata = {
  publicMetadata: Metadata,
  privateMetadata: Type.Optional(Type.Unsafe<Record<string, unknown>>({ description: "For the admin only." })),
};

export const OrganizationResponseSchema = Type.Object({
  id: Type.String(),
  name: NullableString,
  slug: NullableString,
  imageUrl: NullableString,
  createdBy: NullableString,
  maxAllowedMemberships: NullableNumber,
  ...metadata,
  ...clerkTimes,
});
export type OrganizationResponse = Static<typeof OrganizationResponseSchema>;

export const ListOrganizationsQuerySchema = Type.Object({
  slug: Type.Optional(Text("The slug, in any case.")),
  q: Type.Optional(Text("The start of a name or a slug.")),
  ...pageQuery,
});

export const MembershipResponseSchema = Type.Object({
  id: Type.String(),
  organizationId: NullableString,
  identityProviderUserId: NullableString,
  role: NullableString,
  permissions: Type.Array(Type.String(), {
    description: "The permissions that the member has now, given their role and the organization's plan.",
  }),
  ...metadata,
  ...clerkTimes,
});
export type MembershipResponse = Static<typeof MembershipResponseSchema>;
