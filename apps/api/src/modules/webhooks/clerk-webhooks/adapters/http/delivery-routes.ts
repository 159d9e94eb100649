import { IdParamsSchema, PageOf } from "@rosterd/contracts/common";
import {
  DeliveryDetailResponseSchema,
  DeliveryResponseSchema,
  ListDeliveriesQuerySchema,
  ReplayRequestSchema,
  ReplayResponseSchema,
} from "@rosterd/contracts/deliveries";
import { currentTraceId, NotFoundError } from "@rosterd/kernel";
import type { Routes } from "#shared/adapters/http.ts";
import { strictFilters } from "#shared/adapters/lists.ts";
import type { DeliveryRepository } from "../../application/ports/delivery-repository.port.ts";
import type { ReplayDeliveries } from "../../application/use-cases/replay-deliveries.ts";
import { readStoredPayload } from "../../domain/stored-payload.ts";

interface Dependencies {
  deliveries: Pick<DeliveryRepository, "find" | "list">;
  replay: ReplayDeliveries;
}

const tags = ["Deliveries"];
const config = { access: "admin" } as const;

export function deliveryRoutes({ deliveries, replay }: Dependencies): Routes {
  return async (app) => {
    app.get(
      "/v1/deliveries",
      {
        config,
        preValidation: strictFilters,
        schema: {
          operationId: "listDeliveries",
          summary: "List deliveries, newest first",
          tags,
          querystring: ListDeliveriesQuerySchema,
          response: { 200: PageOf(DeliveryResponseSchema) },
        },
      },
      ({ query }) => deliveries.list(query, query),
    );

    app.get(
      "/v1/deliveries/:id",
      {
        config,
        schema: {
          operationId: "getDelivery",
          summary: "Get a delivery with its payload",
          tags,
          params: IdParamsSchema,
          response: { 200: DeliveryDetailResponseSchema },
        },
      },
      async ({ params }) => {
        const delivery = await deliveries.find(params.id);
        if (!delivery) throw new NotFoundError("Delivery");
        return { ...delivery, payload: readStoredPayload(delivery.payload) };
      },
    );

    app.post(
      "/v1/deliveries/:id/replay",
      {
        config,
        schema: {
          operationId: "replayDelivery",
          summary: "Apply a stored delivery again",
          tags,
          params: IdParamsSchema,
          response: { 200: DeliveryResponseSchema },
        },
      },
      ({ params }) => replay.one(params.id, currentTraceId()),
    );

    app.post(
      "/v1/deliveries/replay",
      {
        config,
        schema: {
          operationId: "replayDeliveries",
          summary: "Apply all the deliveries that match a filter again",
          tags,
          body: ReplayRequestSchema,
          response: { 200: ReplayResponseSchema },
        },
      },
      ({ body }) => replay.matching(body, currentTraceId()),
    );
  };
}
