import { BadRequestError, TooLargeError, UnavailableError } from "@rosterd/kernel";
import type { FastifyContentTypeParser, FastifyInstance, FastifyRequest } from "fastify";

export const MAX_BODY_BYTES = 2 * 1024 * 1024;
const ORDINARY_BODY_BYTES = 64 * 1024;
const MAX_LARGE_BODIES = 16;

export const overloaded = (): UnavailableError =>
  new UnavailableError("Too many deliveries are waiting", { reason: "overloaded" });

/**
 * A content-type parser that parses nothing. It waits while fastify-raw-body collects the bytes, and bounds them.
 * A body is held in memory before its signature can be checked, so only a few large ones are read at once.
 * Ordinary deliveries never compete with them, so slow senders cannot shut those out.
 */
export function createBodyGate(app: FastifyInstance): FastifyContentTypeParser {
  const large = new Set<FastifyRequest>();
  const release = (request: FastifyRequest): void => void large.delete(request);
  // In the library, a body that stalls is answered, but has no connection that would end.
  app.addHook("onResponse", (request, _reply, done) => {
    release(request);
    done();
  });

  return (request, body, done) => {
    const refusalAt = (size: number): Error | undefined => {
      if (size > MAX_BODY_BYTES) return new TooLargeError("Request body is too large", { reason: "too_large" });
      if (size <= ORDINARY_BODY_BYTES || large.has(request)) return undefined;
      if (body.destroyed) return new BadRequestError("The request broke off");
      if (large.size >= MAX_LARGE_BODIES) return overloaded();
      large.add(request);
      // The body of a request that breaks off is closed without having ended.
      body.once("close", () => release(request));
      return undefined;
    };
    const finish = (refusal?: Error): void => {
      body.off("data", watch).off("end", finish);
      release(request);
      done(refusal ?? null);
    };
    // A chunked body shows its size only as it arrives.
    let received = 0;
    const watch = (chunk: Buffer): void => {
      received += chunk.length;
      const refusal = refusalAt(received);
      if (refusal) finish(refusal);
    };

    const declared = request.headers["content-length"];
    const refusal = refusalAt(Number(declared ?? 0));
    if (refusal) return done(refusal);
    if (declared === undefined) body.on("data", watch);
    body.on("end", finish);
  };
}
