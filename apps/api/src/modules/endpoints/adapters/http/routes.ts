import { IdParamsSchema, PageQuerySchema } from "@rosterd/contracts/common";
import * as contracts from "@rosterd/contracts/endpoints";
import Type from "typebox";
import { bodyIsOptional, type Routes } from "#shared/adapters/http.ts";
import { addList } from "#shared/adapters/lists.ts";
import type { ManageEndpoints } from "../../application/use-cases/manage-endpoints.ts";

const tags = ["Endpoints"];
const config = { access: "admin" } as const;
const one = { tags, params: IdParamsSchema, response: { 200: contracts.EndpointResponseSchema } };

export function endpointsRoutes(endpoints: ManageEndpoints): Routes {
  return async (app) => {
    const url = "/v1/endpoints/:id";
    addList(
      app,
      {
        url: "/v1/endpoints",
        operationId: "listEndpoints",
        summary: "List endpoints",
        tags,
        query: PageQuerySchema,
        item: contracts.EndpointResponseSchema,
      },
      endpoints.list,
    );
    app.post(
      "/v1/endpoints",
      {
        config,
        schema: {
          operationId: "createEndpoint",
          summary: "Send the changes from now on to a URL",
          tags,
          body: contracts.CreateEndpointRequestSchema,
          response: { 201: contracts.EndpointWithSecretResponseSchema },
        },
      },
      async ({ body }, reply) => reply.code(201).send(await endpoints.create(body)),
    );
    app.get(url, { config, schema: { ...one, operationId: "getEndpoint", summary: "Get an endpoint" } }, ({ params }) =>
      endpoints.get(params.id),
    );
    app.patch(
      url,
      {
        config,
        schema: {
          ...one,
          operationId: "updateEndpoint",
          summary: "Change an endpoint's URL or types",
          body: contracts.UpdateEndpointRequestSchema,
        },
      },
      ({ params, body }) => endpoints.update(params.id, body),
    );
    app.delete(
      url,
      {
        config,
        schema: {
          ...one,
          operationId: "deleteEndpoint",
          summary: "Delete an endpoint",
          response: { 204: Type.Null({ description: "Deleted." }) },
        },
      },
      async ({ params }, reply) => reply.code(204).send(await endpoints.remove(params.id).then(() => null)),
    );

    for (const [action, summary] of [
      ["pause", "Hold an endpoint's changes back"],
      ["resume", "Go on from where an endpoint was paused"],
    ] as const) {
      app.post(
        `${url}/${action}`,
        { config, schema: { ...one, operationId: `${action}Endpoint`, summary } },
        ({ params }) => endpoints[action](params.id),
      );
    }
    app.post(
      `${url}/rotate-secret`,
      {
        config,
        preValidation: bodyIsOptional,
        schema: {
          ...one,
          operationId: "rotateEndpointSecret",
          summary: "Give an endpoint a new secret",
          body: contracts.RotateSecretRequestSchema,
          response: { 200: contracts.EndpointWithSecretResponseSchema },
        },
      },
      ({ params, body }) => endpoints.rotate(params.id, body.overlapSeconds ?? 0),
    );
    app.post(
      `${url}/test`,
      {
        config: { ...config, waits: true },
        schema: {
          ...one,
          operationId: "testEndpoint",
          summary: "Send a test request, and tell what came of it",
          response: { 200: contracts.TestResponseSchema },
        },
      },
      ({ params }) => endpoints.test(params.id),
    );
    app.post(
      `${url}/rewind`,
      {
        config,
        schema: {
          ...one,
          operationId: "rewindEndpoint",
          summary: "Send the changes since a time again",
          body: contracts.RewindRequestSchema,
          response: { 200: contracts.RewindResponseSchema },
        },
      },
      ({ params, body }) => endpoints.rewind(params.id, body.to),
    );

    addList(
      app,
      {
        url: `${url}/set-aside`,
        operationId: "listSetAside",
        summary: "List the changes that an endpoint kept refusing",
        tags,
        query: PageQuerySchema,
        item: contracts.SetAsideResponseSchema,
      },
      (page, id) => endpoints.listSetAside(id, page),
    );
    app.post(
      `${url}/replay`,
      {
        config,
        preValidation: bodyIsOptional,
        schema: {
          ...one,
          operationId: "replaySetAside",
          summary: "Send an endpoint's set-aside changes again",
          body: contracts.ReplayRequestSchema,
          response: { 200: contracts.ReplayedResponseSchema },
        },
      },
      ({ params, body }) => endpoints.replay(params.id, body.changeId),
    );
  };
}
