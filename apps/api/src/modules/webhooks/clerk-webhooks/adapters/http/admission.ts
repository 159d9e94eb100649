import { TooLargeError, UnavailableError } from "@rosterd/kernel";
import type { onRequestHookHandler } from "fastify";

export const MAX_BODY_BYTES = 2 * 1024 * 1024;
const ORDINARY_BODY_BYTES = 64 * 1024;
const MAX_LARGE_BODIES = 16;

export const overloaded = (): UnavailableError =>
  new UnavailableError("Too many deliveries are waiting", { reason: "overloaded" });

/**
 * A body is held in memory before its signature can be checked, so only a few large ones are read at once.
 * Ordinary deliveries never compete with them, so slow senders cannot shut those out.
 */
export function createLargeBodyLimit(): onRequestHookHandler {
  let large = 0;
  return ({ headers, raw }, reply, done) => {
    const declared = Number(headers["content-length"] ?? 0);
    if (declared > MAX_BODY_BYTES) return done(new TooLargeError("Request body is too large"));

    const claim = (): boolean => {
      if (large >= MAX_LARGE_BODIES) return false;
      large++;
      reply.raw.on("close", () => large--);
      return true;
    };
    if (declared > ORDINARY_BODY_BYTES && !claim()) return done(overloaded());
    if (headers["transfer-encoding"]) {
      // A chunked body shows its size only as it arrives. This listener joins the parser's before any data flows.
      let received = 0;
      const watch = (chunk: Buffer): void => {
        received += chunk.length;
        if (received <= ORDINARY_BODY_BYTES) return;
        raw.off("data", watch);
        if (!claim() && !reply.sent) reply.send(overloaded());
      };
      raw.once("resume", () => raw.on("data", watch));
    }
    done();
  };
}
