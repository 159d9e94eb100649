/** Requests that show a mistake in the endpoint's set-up, and are refused by its name. */
import type { IncomingHttpHeaders } from "node:http";
import { BadRequestError, MethodNotAllowedError, NotFoundError } from "@rosterd/kernel";
import type { FastifyInstance } from "fastify";
import type { DeliveryMonitor } from "../telemetry/delivery-monitor.ts";

/** Only a known word, since the header is a stranger's text. A proxy may also drop it and leave the bytes as they are. */
function compressionOf(headers: IncomingHttpHeaders, body: Buffer): string | undefined {
  const declared = headers["content-encoding"]?.toLowerCase().replace("identity", "").trim();
  if (declared) return /\b(gzip|deflate|br|zstd|compress)\b/.exec(declared)?.[0] ?? "an unknown encoding";
  return body[0] === 0x1f && body[1] === 0x8b ? "gzip" : undefined;
}

/** The same answer, with compression as its cause where that is why the bytes made no sense. */
export function blamingCompression(error: unknown, headers: IncomingHttpHeaders, body: Buffer | undefined): unknown {
  if (!(error instanceof BadRequestError && /^(wrong_signature|invalid_payload)$/.test(error.reason ?? "")))
    return error;
  const encoding = body && compressionOf(headers, body);
  if (!encoding) return error;
  const cause = new Error(`The body was compressed with ${encoding}.`);
  return new BadRequestError(error.message, { reason: "compressed_body", cause });
}

export function refuseOtherMethods(app: FastifyInstance, url: string): void {
  const refuse = (): Promise<never> => Promise.reject(new MethodNotAllowedError(["POST"]));
  app.route({
    method: ["GET", "PUT", "PATCH", "DELETE"],
    url,
    config: { access: "public" },
    schema: { hide: true },
    onRequest: refuse,
    handler: refuse,
  });
}

/** Call it on the root, whose hooks alone see a path that has no route. */
export function watchForWrongPaths(app: FastifyInstance, monitor: DeliveryMonitor): void {
  app.addHook("onRequest", ({ is404, method, headers }, _reply, done) => {
    if (!(is404 && method === "POST" && (headers["svix-id"] ?? headers["webhook-id"]))) return done();
    monitor.refused("wrong_path");
    done(new NotFoundError("Route", { reason: "wrong_path" }));
  });
}
