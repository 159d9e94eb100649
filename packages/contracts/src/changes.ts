import Type, { type Static } from "typebox";
import { Text, Time } from "./common.ts";

export const change = {
  id: Type.String({ description: "A change has the same id in the feed, at an endpoint and in SQS." }),
  type: Type.String(),
  source: Type.String({ description: "webhook, sign-in, sync or import." }),
  subjectId: Type.String({ description: "Clerk's id of the record." }),
  occurredAt: Time,
};

export const ListChangesQuerySchema = Type.Object({
  cursor: Type.Optional(Text("The last reply's nextCursor, or now for the end. Without it, the oldest change kept.")),
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, default: 100 })),
  types: Type.Optional(Text("Comma-separated: types such as user.updated, or kinds such as role.*.", 2048)),
  wait: Type.Optional(
    Type.Number({ minimum: 0, maximum: 30, description: "Seconds to wait for a change, if there is none." }),
  ),
});

export const ChangesResponseSchema = Type.Object({
  items: Type.Array(
    Type.Object({
      ...change,
      data: Type.Unsafe<Record<string, unknown> | null>({
        description: "The record as it is now, without private metadata.",
      }),
    }),
  ),
  nextCursor: Type.String(),
  hasMore: Type.Boolean(),
});
export type ChangesResponse = Static<typeof ChangesResponseSchema>;
