import Type, { type Static } from "typebox";
import { change } from "./changes.ts";
import { NullableNumber, NullableString, NullableTime, Strict, StringEnum, Text, Time } from "./common.ts";

const url = Text("An http or https URL.", 2048);
const types = Type.Unsafe<string[] | null>({
  type: ["array", "null"],
  items: Text(),
  minItems: 1,
  maxItems: 100,
  description: "Types such as user.updated, or kinds such as role.*. Null means all types.",
});

export const CreateEndpointRequestSchema = Strict({ url, types: Type.Optional(types) });
export const UpdateEndpointRequestSchema = Strict({ url: Type.Optional(url), types: Type.Optional(types) });

const endpoint = {
  id: Type.String(),
  url: Type.String(),
  types,
  status: StringEnum(["active", "failing", "paused"]),
  pausedBecause: Type.Unsafe<string | null>({
    ...NullableString,
    description: "Why the endpoint is paused: admin, gone (it answered 410) or fell_behind.",
  }),
  lagSeconds: Type.Number({ description: "The age of the oldest change that the endpoint has not accepted yet." }),
  setAside: Type.Integer(),
  lastError: NullableString,
  lastErrorAt: NullableTime,
  lastSuccessAt: NullableTime,
  createdAt: Time,
};
export const EndpointResponseSchema = Type.Object(endpoint);
export type EndpointResponse = Static<typeof EndpointResponseSchema>;

export const EndpointWithSecretResponseSchema = Type.Object({
  ...endpoint,
  secret: Type.String({ description: "Shown only this once." }),
});

export const RotateSecretRequestSchema = Strict({
  overlapSeconds: Type.Optional(
    Type.Integer({
      minimum: 0,
      maximum: 2_592_000,
      default: 86_400,
      description: "For how long requests are signed with the old secret as well as the new one.",
    }),
  ),
});

export const RewindRequestSchema = Strict({ to: Time });
export const RewindResponseSchema = Type.Object({
  ...endpoint,
  rewoundTo: Type.Unsafe<string | null>({
    ...NullableTime,
    description: "The time of the first change that the feed still has at or after the requested time.",
  }),
});

export const TestResponseSchema = Type.Object({
  delivered: Type.Boolean(),
  status: NullableNumber,
  error: NullableString,
});
export type TestResponse = Static<typeof TestResponseSchema>;

export const SetAsideResponseSchema = Type.Object({
  ...change,
  attempts: Type.Integer(),
  error: NullableString,
  setAsideAt: Time,
});
export type SetAsideResponse = Static<typeof SetAsideResponseSchema>;

export const ReplayRequestSchema = Strict({ changeId: Type.Optional(Text("Without it, all that are set aside.")) });
export const ReplayedResponseSchema = Type.Object({ replayed: Type.Integer() });
