import Type, { type Static } from "typebox";
import { NullableString, PageOf, pageQuery, Strict, StringEnum, Text, Time } from "./common.ts";

const table = Type.Optional(Text("A linked table's schema and name, such as public.User."));

export const LinkResponseSchema = Type.Object({
  table: Type.String(),
  kind: StringEnum(["users", "organizations"]),
  problems: Type.Integer({ description: "The number of rows that the table has refused." }),
  catchingUp: Type.Boolean({ description: "The table's existing rows are still being brought into step." }),
  linkedAt: Time,
  link: Type.Unsafe<object>({ description: "The link, as it was declared." }),
});
export type LinkResponse = Static<typeof LinkResponseSchema>;
export const LinksResponseSchema = PageOf(LinkResponseSchema);

export const LinkProblemResponseSchema = Type.Object({
  table: Type.String(),
  clerkId: Type.String(),
  action: StringEnum(["write", "delete"]),
  code: Type.String({ description: "PostgreSQL's SQLSTATE." }),
  constraint: NullableString,
  column: NullableString,
  reason: Type.String(),
  attempts: Type.Integer(),
  firstFailedAt: Time,
  retryAt: Time,
});
export type LinkProblemResponse = Static<typeof LinkProblemResponseSchema>;

export const ListLinkProblemsQuerySchema = Type.Object({ table, ...pageQuery });
export const RetryLinkProblemsRequestSchema = Strict({ table });
export const RetryLinkProblemsResponseSchema = Type.Object({ retried: Type.Integer() });

/** What `GET /v1/status` says about linked tables. */
export const LinkStatusFields = { links: Type.Array(LinkResponseSchema) };
