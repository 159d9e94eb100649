import Type, { type Static } from "typebox";
import { clerkTimes, Metadata, NullableString, NullableTime, pageQuery, StringEnum, Text } from "./common.ts";

export const InvitationResponseSchema = Type.Object({
  id: Type.String(),
  organizationId: NullableString,
  email: NullableString,
  role: NullableString,
  status: NullableString,
  expiresAt: NullableTime,
  inviterId: NullableString,
  identityProviderUserId: Type.Unsafe<string | null>({ ...NullableString, description: "Who accepted it." }),
  publicMetadata: Metadata,
  privateMetadata: Metadata,
  ...clerkTimes,
});
export type InvitationResponse = Static<typeof InvitationResponseSchema>;

export const ListInvitationsQuerySchema = Type.Object({
  status: Type.Optional(StringEnum(["pending", "accepted", "revoked", "expired"])),
  ...pageQuery,
});

export const DomainResponseSchema = Type.Object({
  id: Type.String(),
  organizationId: NullableString,
  name: NullableString,
  enrollmentMode: NullableString,
  affiliationStatus: NullableString,
  ownershipStatus: NullableString,
  ...clerkTimes,
});
export type DomainResponse = Static<typeof DomainResponseSchema>;

export const WaitlistEntryResponseSchema = Type.Object({
  id: Type.String(),
  email: NullableString,
  status: NullableString,
  ...clerkTimes,
});

export const ListWaitlistQuerySchema = Type.Object({
  email: Type.Optional(Text("The address, in any case.")),
  status: Type.Optional(StringEnum(["pending", "invited", "rejected", "completed"])),
  ...pageQuery,
});
