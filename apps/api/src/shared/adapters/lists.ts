import { IdParamsSchema, PageOf } from "@rosterd/contracts/common";
import { ValidationError } from "@rosterd/kernel";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Static, TObject, TSchema } from "typebox";
import type { Page } from "../application/ports.ts";

const NOT_FILTERS = ["limit", "cursor", "includeDeleted"];

/** Names that start with "_" are for cache busters. */
const parametersOf = ({ query }: FastifyRequest): [string, unknown][] =>
  Object.entries(query as object).filter(([name]) => !name.startsWith("_"));

/** A `preValidation` hook. A filter that was ignored would return everyone, and the caller would take a stranger for the match. */
export async function knownParameters(request: FastifyRequest): Promise<void> {
  const known = Object.keys(Object(request.routeOptions.schema?.querystring).properties);
  const unknown = parametersOf(request).find(([name]) => !known.includes(name));
  if (unknown) {
    const message = `is not a parameter of this list, which takes ${known.join(", ")}`;
    throw new ValidationError([{ path: unknown[0].slice(0, 64), message }]);
  }
}

/** The same, and a filter that is empty matches nothing. */
export async function strictFilters(request: FastifyRequest, reply: FastifyReply): Promise<void> {
  await knownParameters(request);
  if (parametersOf(request).some(([name, value]) => value === "" && !NOT_FILTERS.includes(name))) {
    await reply.send({ items: [], hasMore: false });
  }
}

interface ListRoute<Query extends TObject> {
  url: string;
  operationId: string;
  summary: string;
  tags: string[];
  item: TSchema;
  query: Query;
}

/** A paged list for the admin. `id` is the route's `:id`, where it has one. */
export function addList<Query extends TObject>(
  app: FastifyInstance,
  { url, item, query, ...described }: ListRoute<Query>,
  list: (query: Static<Query>, id: string) => Promise<Page<unknown>>,
): void {
  const params = url.includes(":id") ? { params: IdParamsSchema } : {};
  const schema = { ...described, ...params, querystring: query, response: { 200: PageOf(item) } };
  app.get<{ Params: { id: string } }>(
    url,
    { config: { access: "admin" }, preValidation: strictFilters, schema },
    (request) => list(request.query as Static<Query>, request.params.id),
  );
}
