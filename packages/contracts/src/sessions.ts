import Type, { type Static } from "typebox";
import { clerkTimes, NullableString, NullableTime, pageQuery, StringEnum } from "./common.ts";

export const SessionResponseSchema = Type.Object({
  id: Type.String(),
  identityProviderUserId: NullableString,
  status: NullableString,
  actorId: NullableString,
  lastActiveOrganizationId: NullableString,
  lastActiveAt: NullableTime,
  expiresAt: NullableTime,
  endedAt: NullableTime,
  ...clerkTimes,
});
export type SessionResponse = Static<typeof SessionResponseSchema>;

export const ListSessionsQuerySchema = Type.Object({
  status: Type.Optional(StringEnum(["pending", "active", "ended", "removed", "revoked", "expired"])),
  ...pageQuery,
});
