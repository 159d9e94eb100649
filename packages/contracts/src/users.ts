import Type, { type Static } from "typebox";
import { clerkTimes, Metadata, NullableString, NullableTime, pageQuery, StringEnum, Text } from "./common.ts";

const identity = Type.Object({
  id: Type.String(),
  kind: StringEnum(["oauth", "enterprise", "wallet"]),
  provider: Type.String({ description: "Such as github, saml_okta or web3." }),
  providerUserId: NullableString,
  email: NullableString,
  username: NullableString,
  verified: Type.Boolean(),
  enterpriseConnectionId: NullableString,
});

const user = {
  id: Type.String({ description: "Rosterd's id, usr_..., stable for life." }),
  identityProviderUserId: Type.String({ description: "Clerk's id." }),
  email: NullableString,
  emailVerified: Type.Boolean(),
  emails: Type.Array(Type.String(), { description: "Every address, verified or not." }),
  phone: NullableString,
  username: NullableString,
  firstName: NullableString,
  lastName: NullableString,
  imageUrl: NullableString,
  externalId: NullableString,
  banned: Type.Boolean(),
  locked: Type.Boolean({
    description:
      "Whether the user was locked when Clerk last described them. Clerk sends no event when a lock ends, so check lockedUntil too.",
  }),
  lockedUntil: NullableTime,
  deprovisioned: Type.Boolean({ description: "Whether the company's directory has removed the user." }),
  publicMetadata: Metadata,
  unsafeMetadata: Metadata,
  locale: NullableString,
  twoFactorEnabled: Type.Boolean(),
  legalAcceptedAt: NullableTime,
  lastSignInAt: NullableTime,
  lastActiveAt: NullableTime,
  identities: Type.Array(identity),
  ...clerkTimes,
};

export const MeResponseSchema = Type.Object(user);
export const UserResponseSchema = Type.Object({ ...user, privateMetadata: Metadata });
export type UserResponse = Static<typeof UserResponseSchema>;

const includeDeleted = Type.Optional(Type.Boolean({ description: "Also show deleted records." }));

export const GetUserQuerySchema = Type.Object({ includeDeleted });
export const ListUsersQuerySchema = Type.Object({
  email: Type.Optional(Text("The primary address, in any case.")),
  q: Type.Optional(Type.String({ ...Text("The start of an email, a name or a username."), minLength: 0 })),
  externalId: Type.Optional(Text("Exactly this external id.")),
  username: Type.Optional(Text("The username, in any case.")),
  phone: Type.Optional(Text("The primary phone number, with its country code.")),
  provider: Type.Optional(Text("An identity's provider, such as github.")),
  providerUserId: Type.Optional(Text("Exactly this id at the provider.")),
  includeDeleted,
  ...pageQuery,
});
