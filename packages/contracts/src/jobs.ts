import Type, { type Static } from "typebox";
import { NullableNumber, NullableString, pageQuery, Strict, StringEnum, Text, Time } from "./common.ts";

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

export const RunJobsQuerySchema = Type.Object({
  maxSeconds: Type.Optional(
    Type.Number({ exclusiveMinimum: 0, maximum: 86_400, description: "The time limit. The default is 20." }),
  ),
});
export const RunJobsResponseSchema = Type.Object({
  done: Type.Boolean({ description: "False if the time ran out while work was still due." }),
});

export const WaitingJobsResponseSchema = Type.Object(
  {
    count: Type.Integer(),
    oldestSeconds: NullableNumber,
    queues: Type.Array(
      Type.Object({
        queue: Type.String(),
        count: Type.Integer(),
        oldestSeconds: Type.Number(),
        state: StringEnum(["waiting", "behind", "overdue"]),
      }),
    ),
  },
  { description: "Work that is due and has not begun: jobs, retries of deliveries, endpoints and schedules." },
);
export type WaitingJobsResponse = Static<typeof WaitingJobsResponseSchema>;
