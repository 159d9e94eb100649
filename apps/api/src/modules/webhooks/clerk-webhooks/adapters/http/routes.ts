import { ClerkWebhookRequestSchema, ClerkWebhookResponseSchema } from "@rosterd/contracts/deliveries";
import { AppError, BadRequestError, currentTraceId, type LimitRate, UnavailableError, withSpan } from "@rosterd/kernel";
import type { FastifyRequest } from "fastify";
import rawBody from "fastify-raw-body";
import type { Routes } from "#shared/adapters/http.ts";
import type { HandleClerkWebhook } from "../../application/use-cases/handle-clerk-webhook.ts";
import type { RefusalCause } from "../../domain/refusal.ts";
import type { DeliveryMonitor } from "../telemetry/delivery-monitor.ts";
import { createBodyGate, MAX_BODY_BYTES, overloaded } from "./admission.ts";
import type { VerifySignature } from "./verify-signature.ts";
import { blamingCompression, refuseOtherMethods } from "./wrong-set-up.ts";

interface Dependencies {
  handleClerkWebhook: HandleClerkWebhook;
  verifySignature: VerifySignature;
  monitor: DeliveryMonitor;
  limitRate: LimitRate;
  maxPending: number;
}

export const PATHS = {
  receiveClerkWebhook: "/webhooks/clerk/v1/user-created",
  receiveClerkEvent: "/webhooks/clerk/v1/events",
};

function refusalCauseOf(error: Error): RefusalCause | undefined {
  if (!(error instanceof AppError)) return undefined;
  return (
    (error.reason as RefusalCause | undefined) ??
    (error instanceof UnavailableError ? "database_unavailable" : undefined)
  );
}

export function clerkWebhooksRoutes({
  handleClerkWebhook,
  verifySignature,
  monitor,
  limitRate,
  maxPending,
}: Dependencies): Routes {
  let pending = 0;

  async function receive(request: FastifyRequest): Promise<{ received: true; eventType: string }> {
    const body = request.rawBody as Buffer | undefined;
    const deliveryId = await withSpan("webhook.verify", async () => {
      if (!body?.length) throw new BadRequestError("Missing body", { reason: "missing_body" });
      return verifySignature(body, request.headers);
    }).catch(async (error: unknown) => {
      // Only what fails to verify counts against its address, so Clerk is never held back.
      await limitRate(request);
      throw blamingCompression(error, request.headers, body);
    });

    if (pending >= maxPending) throw overloaded();
    pending++;
    try {
      const command = { deliveryId, body: String(body), traceId: currentTraceId() };
      const result = await handleClerkWebhook(command);
      monitor.handled(deliveryId, result);
      return { received: true, eventType: result.eventType };
    } catch (error) {
      throw blamingCompression(error, request.headers, body);
    } finally {
      pending--;
    }
  }

  return async (app) => {
    // Nothing parses the bytes before they are verified: not the server's JSON parser, nor the one that the plugin adds.
    // Either would also refuse a "__proto__" key.
    app.removeAllContentTypeParsers();
    await app.register(rawBody, { global: false, runFirst: true, encoding: false });
    app.removeAllContentTypeParsers();
    const gate = createBodyGate(app);
    // Named as well, since Fastify finds a named type much faster than the catch-all.
    for (const type of ["application/json", "*"]) app.addContentTypeParser(type, gate);

    app.addHook("onError", (_request, _reply, error, done) => {
      const cause = refusalCauseOf(error);
      if (cause) monitor.refused(cause, cause === "compressed_body" ? (error.cause as Error).message : undefined);
      done();
    });

    const routes = Object.entries(PATHS).flatMap(([operationId, path]) =>
      [path, `${path}/`].map((url) => ({ operationId, url })),
    );
    for (const { operationId, url } of routes) {
      refuseOtherMethods(app, url);
      app.post(
        url,
        {
          bodyLimit: MAX_BODY_BYTES,
          config: {
            access: "public",
            unmetered: true,
            forMachines: true,
            rawBody: true,
            documentedBody: { mediaType: "application/json", schema: ClerkWebhookRequestSchema },
          },
          schema: {
            operationId,
            hide: url.endsWith("/"),
            summary: "Receive a Clerk event of any type",
            description: "Needs valid svix-id, svix-timestamp and svix-signature headers. The two paths are the same.",
            tags: ["Webhooks"],
            response: { 200: ClerkWebhookResponseSchema },
          },
        },
        receive,
      );
    }
  };
}
