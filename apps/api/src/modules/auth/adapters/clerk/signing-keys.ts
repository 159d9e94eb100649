import { createPublicKey, type JsonWebKey } from "node:crypto";
import { describeError, logger, UnavailableError } from "@rosterd/kernel";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { objectOf, objectsOf } from "#shared/domain/clerk-json.ts";

const REFRESH_MS = 60_000;
const RETRY_MS = 5000;
const ON_DEMAND_MS = 10_000;

export interface SigningKeys {
  /** The PEM for a token's `kid`. */
  find(keyId: unknown): Promise<string | undefined>;
  stop(): Promise<void>;
}

/** The SDK fetches the JWKS for every unknown `kid`. Here tokens, however many, cause one fetch in ten seconds. */
export function watchSigningKeys(clerk: ClerkApi): SigningKeys {
  let keys: Map<unknown, string> | undefined;
  let timer: NodeJS.Timeout | undefined;
  let failing = false;
  let isStopped = false;
  let onDemand = { at: Number.NEGATIVE_INFINITY, done: Promise.resolve() };

  const pemOf = (key: JsonWebKey): string =>
    createPublicKey({ key, format: "jwk" }).export({ type: "spki", format: "pem" }).toString();

  async function refresh(): Promise<void> {
    try {
      const listed = objectsOf(objectOf((await clerk.getOnce("/jwks", 4000)).body).keys);
      if (listed.length === 0) throw new Error("Clerk listed no signing keys");
      keys = new Map(listed.map((key) => [key.kid, pemOf(key)]));
      failing = false;
    } catch (error) {
      // The keys that we have stay in use.
      if (!failing) logger.warn({ problem: describeError(error) }, "auth.jwks.failed");
      failing = true;
    }
    clearTimeout(timer);
    if (!isStopped) timer = setTimeout(refresh, keys ? REFRESH_MS : RETRY_MS).unref();
  }
  const firstAttempt = refresh();

  return {
    async find(keyId) {
      await firstAttempt;
      if (!keys) throw new UnavailableError("Clerk's signing keys could not be loaded");
      if (typeof keyId !== "string" || keys.has(keyId)) return keys.get(keyId);
      // Clerk may have rotated its key.
      if (performance.now() - onDemand.at >= ON_DEMAND_MS) onDemand = { at: performance.now(), done: refresh() };
      await onDemand.done;
      return keys.get(keyId);
    },
    async stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}
