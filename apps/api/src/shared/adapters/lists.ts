import { ValidationError } from "@rosterd/kernel";
import type { FastifyReply, FastifyRequest } from "fastify";

const NOT_FILTERS = ["limit", "cursor", "includeDeleted"];

/**
 * The `preValidation` hook of a list. A filter that it ignored, or took for none because it is empty, would return
 * everyone, and the caller would take a stranger for the match. Names that start with "_" are for cache busters.
 */
export async function strictFilters(request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const known = Object.keys(Object(request.routeOptions.schema?.querystring).properties);
  const given = Object.entries(request.query as object).filter(([name]) => !name.startsWith("_"));
  const unknown = given.find(([name]) => !known.includes(name));
  if (unknown) {
    const message = `is not a parameter of this list, which takes ${known.join(", ")}`;
    throw new ValidationError([{ path: unknown[0].slice(0, 64), message }]);
  }
  if (given.some(([name, value]) => value === "" && !NOT_FILTERS.includes(name))) {
    await reply.send({ items: [], hasMore: false });
  }
}
