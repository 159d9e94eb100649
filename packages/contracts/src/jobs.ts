import Type, { type Static } from "typebox";
import { NullableString, pageQuery, Strict, Text, Time } from "./common.ts";

const subscription = Type.Optional(Text("A subscription's name."));

export const DeadJobResponseSchema = Type.Object({
  id: Type.String(),
  subscription: Type.String(),
  eventId: Type.String(),
  eventType: Type.String(),
  subjectId: NullableString,
  attempts: Type.Integer(),
  error: NullableString,
  failedAt: Time,
});
export type DeadJobResponse = Static<typeof DeadJobResponseSchema>;

export const ListDeadJobsQuerySchema = Type.Object({ subscription, ...pageQuery });
export const RetryJobsRequestSchema = Strict({ subscription });
export const RetryJobsResponseSchema = Type.Object({ retried: Type.Integer() });
