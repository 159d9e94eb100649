import Type, { type Static } from "typebox";
import { NullableString, NullableTime, pageQuery, Strict, StringEnum, Text, Time } from "./common.ts";
import { DELIVERY_STATUSES } from "./constants.ts";

export { DELIVERY_STATUSES };

const status = StringEnum(DELIVERY_STATUSES);

export const ClerkWebhookRequestSchema = Type.Object(
  { type: Type.String(), data: Type.Optional(Type.Unknown()), timestamp: Type.Optional(Type.Number()) },
  { additionalProperties: true },
);
export const ClerkWebhookResponseSchema = Type.Object(
  { received: Type.Boolean(), eventType: Type.String() },
  { description: "The delivery and its effect are committed." },
);

const delivery = {
  id: Type.String({ description: "The svix-id." }),
  type: Type.String(),
  subjectId: NullableString,
  status,
  error: NullableString,
  traceId: NullableString,
  receivedAt: Time,
  attempts: Type.Integer({ description: "How often it has been tried, replays and retries included." }),
  nextAttemptAt: NullableTime,
};

export const DeliveryResponseSchema = Type.Object(delivery);
export type DeliveryResponse = Static<typeof DeliveryResponseSchema>;

export const DeliveryDetailResponseSchema = Type.Object({
  ...delivery,
  payload: Type.Unknown({
    description: "The event, with its secrets removed. It is null once its user has been erased.",
  }),
});
export type DeliveryDetailResponse = Static<typeof DeliveryDetailResponseSchema>;

const filter = {
  status: Type.Optional(status),
  type: Type.Optional(Text()),
  subjectId: Type.Optional(Text("The event's data.id.")),
  userId: Type.Optional(Text("Only events about the user with this Clerk id, or about a record of theirs.")),
};

export const ListDeliveriesQuerySchema = Type.Object({ ...filter, ...pageQuery });
export const ReplayRequestSchema = Strict(filter);

const count = Type.Integer();
export const ReplayResponseSchema = Type.Object({
  replayed: count,
  applied: count,
  stale: count,
  ignored: count,
  failed: count,
});
export type ReplayResponse = Static<typeof ReplayResponseSchema>;
