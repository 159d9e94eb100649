import swagger from "@fastify/swagger";
import * as contracts from "@rosterd/contracts/system";
import type { FastifyContextConfig, FastifyInstance, FastifySchema } from "fastify";
import Type, { type TSchema } from "typebox";
import type { Access } from "#shared/domain/access.ts";

function securityOf(access: Access | undefined): Record<string, string[]>[] {
  if (access === "public") return [];
  if (access === "admin" || !access) return [{ adminToken: [] }];
  return access !== "session" && access.orAdmin ? [{ adminToken: [] }, { sessionToken: [] }] : [{ sessionToken: [] }];
}

/** The errors that the kernel and the guard can answer with follow from a route's shape, so no route lists them. */
function errorsOf(
  schema: FastifySchema,
  { access, probe }: FastifyContextConfig,
  method: string,
): Record<string, unknown> {
  const takesBody = method !== "GET";
  const isMembers = typeof access === "object" && access.member;
  const errors: [number, unknown, TSchema][] = [
    [400, takesBody || schema.params || schema.querystring, contracts.BadRequestResponseSchema],
    [401, access !== "public", contracts.UnauthorizedResponseSchema],
    [403, access === "session" || typeof access === "object", contracts.ForbiddenResponseSchema],
    [404, schema.params || isMembers, contracts.NotFoundResponseSchema],
    [408, takesBody, contracts.RequestTimeoutResponseSchema],
    [409, Object(schema.response)[409], contracts.ConflictResponseSchema],
    [410, Object(schema.response)[410], contracts.GoneResponseSchema],
    [413, takesBody, contracts.PayloadTooLargeResponseSchema],
    [415, takesBody, contracts.UnsupportedMediaTypeResponseSchema],
    [429, !probe, contracts.TooManyRequestsResponseSchema],
    [500, true, contracts.InternalServerErrorResponseSchema],
    [503, true, contracts.ServiceUnavailableResponseSchema],
  ];
  const problem = { schema: { $ref: "#/components/schemas/Problem" } };
  const describe = (body: TSchema): unknown => ({
    description: Object(body).description,
    content: { "application/json": { schema: body }, "application/problem+json": problem },
  });
  return Object.fromEntries(errors.flatMap(([status, applies, body]) => (applies ? [[status, describe(body)]] : [])));
}

/** Call it before the routes are registered: the document is collected as they are. */
export async function describeRoutes(app: FastifyInstance, version: string): Promise<void> {
  await app.register(swagger, {
    convertConstToEnum: false,
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "Rosterd",
        version,
        description: "Clerk's users, organizations, billing and the rest, mirrored in PostgreSQL.",
      },
      ...(app.rosterdBasePath && { servers: [{ url: app.rosterdBasePath }] }),
      components: {
        schemas: { Problem: JSON.parse(JSON.stringify(contracts.ProblemResponseSchema)) },
        securitySchemes: {
          adminToken: { type: "http", scheme: "bearer", description: "ADMIN_API_TOKEN" },
          sessionToken: { type: "http", scheme: "bearer", bearerFormat: "JWT", description: "A Clerk session token" },
        },
      },
    },
    transform({ schema = {}, url, route }) {
      const config: FastifyContextConfig = route.config ?? {};
      const body = config.documentedBody;
      const response = { ...Object(schema.response), ...errorsOf(schema, config, String(route.method)) };
      return {
        url,
        schema: {
          ...schema,
          ...(body && { body: { content: { [body.mediaType]: { schema: body.schema } } } }),
          security: securityOf(config.access),
          response,
        },
      };
    },
  });

  const document = Type.Object({}, { additionalProperties: true, description: "The OpenAPI 3.1 document." });
  app.get(
    "/openapi.json",
    {
      config: { access: "public" },
      schema: { operationId: "getOpenApi", summary: "This document", tags: ["System"], response: { 200: document } },
    },
    async () => app.swagger(),
  );
}
