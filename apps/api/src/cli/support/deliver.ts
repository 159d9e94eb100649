import { randomUUID } from "node:crypto";
import { Webhook } from "svix";
import { OWN_DELIVERY_PREFIX } from "#shared/domain/events.ts";
import type { Service } from "./service.ts";

export function eventBody(type: string, data: object): string {
  return JSON.stringify({ object: "event", type, timestamp: Date.now(), instance_id: "ins_sample", data });
}

/** Signs the body with the service's own secret, and posts it to the webhook route. */
export async function deliver(service: Service, body: string): Promise<{ deliveryId: string; eventType: string }> {
  const deliveryId = OWN_DELIVERY_PREFIX + randomUUID().replaceAll("-", "");
  const now = new Date();
  const headers = {
    "content-type": "application/json",
    "svix-id": deliveryId,
    "svix-timestamp": String(Math.floor(now.getTime() / 1000)),
    "svix-signature": new Webhook(service.secret("CLERK_WEBHOOK_SIGNING_SECRET")).sign(deliveryId, now, body),
  };
  return {
    ...(await service.send<{ eventType: string }>("POST", "/webhooks/clerk/v1/events", headers, body)),
    deliveryId,
  };
}
