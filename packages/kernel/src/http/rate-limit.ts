import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { RateLimitedError } from "../errors.ts";

/** Counts the request against the user if one is given, else against its address, and throws over the limit. */
export type LimitRate = (request: FastifyRequest, userId?: string) => Promise<void>;

export async function createRateLimiter(app: FastifyInstance, perMinute: number): Promise<LimitRate> {
  if (perMinute === 0) return async () => {};
  await app.register(rateLimit, { global: false, max: perMinute, timeWindow: 60_000 });
  const users = new WeakMap<FastifyRequest, string>();
  const byAddress = app.createRateLimit({});
  const byUser = app.createRateLimit({ keyGenerator: (request) => `user:${users.get(request)}` });
  return async (request, userId) => {
    if (userId) users.set(request, userId);
    const verdict = await (userId ? byUser : byAddress)(request);
    if (!verdict.isAllowed && verdict.isExceeded) throw new RateLimitedError(verdict.ttlInSeconds);
  };
}
