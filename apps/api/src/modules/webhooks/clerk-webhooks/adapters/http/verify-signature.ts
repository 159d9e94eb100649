import { createHmac, createSecretKey } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { BadRequestError } from "@rosterd/kernel";
import { Webhook } from "svix";
import type { RefusalCause } from "../../domain/refusal.ts";

/** Returns the delivery's id, or throws. */
export type VerifySignature = (body: Buffer, headers: IncomingHttpHeaders) => string;

const refuse = (reason: RefusalCause): BadRequestError => new BadRequestError("Invalid webhook signature", { reason });

// svix checks the headers, the time and the signatures. Its SHA-256 is JavaScript, which took an eighth of a
// delivery's time, so it is lent Node's. If a later svix has no such method, it goes back to its own.
function verifierFor(secret: string): Webhook {
  const verifier = new Webhook(secret);
  const key = createSecretKey(secret.slice("whsec_".length), "base64");
  Object(Reflect.get(verifier, "inner")).sign = (id: string, at: Date, body: Uint8Array): string => {
    const hmac = createHmac("sha256", key).update(`${id}.${Math.floor(at.getTime() / 1000)}.`);
    return `v1,${hmac.update(body).digest("base64")}`;
  };
  return verifier;
}

// Not Clerk's verifyWebhook: that checks JSON.stringify(request.body), not the bytes, and rejects valid deliveries.
export function createSignatureVerifier(secrets: string[]): VerifySignature {
  const verifiers = secrets.map(verifierFor);

  return (body, headers) => {
    const header = (name: string): string => String(headers[`svix-${name}`] ?? headers[`webhook-${name}`] ?? "");
    const signed = {
      "svix-id": header("id"),
      "svix-timestamp": header("timestamp"),
      "svix-signature": header("signature"),
    };
    if (!Object.values(signed).every(Boolean) || signed["svix-id"].length > 255) throw refuse("missing_headers");

    for (const verifier of verifiers) {
      try {
        verifier.verify(body, signed);
        return signed["svix-id"];
      } catch {}
    }
    const isOnTime = Math.abs(Date.now() / 1000 - Number(signed["svix-timestamp"])) <= 300;
    throw refuse(isOnTime ? "wrong_signature" : "bad_timestamp");
  };
}
