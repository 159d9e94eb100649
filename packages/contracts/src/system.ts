import Type, { type Static } from "typebox";
import { NullableNumber, NullableString, NullableTime, StringEnum, Time } from "./common.ts";
import { WaitingJobsResponseSchema } from "./jobs.ts";
import { LinkStatusFields } from "./links.ts";

const message = Type.String();
const details = Type.Optional(Type.Array(Type.Object({ path: Type.String(), message })));
const error = (description: string) => Type.Object({ message }, { description });

export const BadRequestResponseSchema = Type.Object({ message, details }, { description: "The request is invalid." });
export const UnauthorizedResponseSchema = error("The token is missing or not valid.");
export const ForbiddenResponseSchema = error("The caller may not do this.");
export const NotFoundResponseSchema = error("It does not exist, or is not the caller's to see.");
export const RequestTimeoutResponseSchema = error("The body took too long to arrive.");
export const ConflictResponseSchema = error("The service's state does not allow this.");
export const GoneResponseSchema = error("What was asked for is no longer kept. The message says what to do.");
export const PayloadTooLargeResponseSchema = error("The body is too large.");
export const UnsupportedMediaTypeResponseSchema = error("The body has the wrong media type.");
export const TooManyRequestsResponseSchema = error("Over the rate limit. See Retry-After.");
export const InternalServerErrorResponseSchema = error("An unexpected failure. The log has the cause.");
export const ServiceUnavailableResponseSchema = error("The database is away, or the service is busy. See Retry-After.");

/** RFC 9457, for a client that accepts application/problem+json. */
export const ProblemResponseSchema = Type.Object({
  type: Type.String(),
  title: Type.String(),
  status: Type.Integer(),
  detail: Type.String(),
  code: Type.String(),
  traceId: Type.String(),
  details,
});

export const HealthResponseSchema = Type.Object({ status: Type.Literal("ok") }, { description: "All is well." });

const count = Type.Integer();

export const StatusResponseSchema = Type.Object({
  version: Type.String(),
  database: StringEnum(["postgresql", "pglite"]),
  environment: Type.String({ description: "The value of NODE_ENV." }),
  ...LinkStatusFields,
  syncEnabled: Type.Boolean(),
  instances: Type.Object(
    {
      remembered: NullableString,
      seen: Type.Array(Type.Object({ id: Type.String(), admitted: Type.Boolean() })),
      mixed: Type.Boolean({ description: "Whether the mirror holds rows from more than one Clerk instance." }),
    },
    { description: "The Clerk instance that the database mirrors, and those that deliveries came from." },
  ),
  totals: Type.Object(
    {
      users: count,
      organizations: count,
      memberships: count,
      failedDeliveries: count,
      deadJobs: count,
    },
    { additionalProperties: count, description: "The counts below, and a count for every other kind of record." },
  ),
  hours: Type.Array(Type.Object({ hour: Time, applied: count, stale: count, ignored: count, failed: count }), {
    description: "Deliveries in each of the last 24 hours, oldest first.",
  }),
  waitingJobs: WaitingJobsResponseSchema,
  lastDeliveryAt: NullableTime,
  lagMs: NullableNumber,
  refusals: Type.Array(Type.Object({ at: Time, cause: Type.String(), advice: Type.String() }), {
    description: "The latest deliveries that this Rosterd process refused, newest first.",
  }),
});
export type StatusResponse = Static<typeof StatusResponseSchema>;

export const DoctorResponseSchema = Type.Object({
  checks: Type.Array(
    Type.Object({
      name: Type.String(),
      status: StringEnum(["ok", "warn", "fail"]),
      detail: Type.String(),
      advice: Type.Optional(Type.String()),
    }),
  ),
});
export type DoctorResponse = Static<typeof DoctorResponseSchema>;

/** The event that pino's browser build hands to `transmit.send`. */
export const ClientLogRequestSchema = Type.Object({
  level: Type.Object({ label: StringEnum(["warn", "error", "fatal"]) }),
  messages: Type.Array(Type.Unknown(), { maxItems: 20 }),
  bindings: Type.Optional(Type.Array(Type.Unknown(), { maxItems: 20 })),
  ts: Type.Optional(Type.Number()),
});
