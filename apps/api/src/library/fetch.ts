import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { captureTrace } from "@rosterd/kernel";
import type { FastifyInstance, InjectOptions } from "fastify";
import { callerAddresses } from "./caller-addresses.ts";

const OF_THE_CONNECTION = /^(connection|keep-alive|transfer-encoding|content-length)$/;

/** Runs a web request through the server with no socket. The body goes in as a stream, so the routes' limits hold. */
export async function respond(app: FastifyInstance, request: Request, path?: string): Promise<Response> {
  if (request.bodyUsed)
    throw new TypeError("The request's body has been read already: pass the request on untouched, or a clone.");
  const { host, pathname, search } = new URL(request.url);
  // The host's active span, if it has one, is a nearer parent than the caller's.
  const headers: Record<string, string> = { host, ...Object.fromEntries(request.headers), ...captureTrace() };
  if (request.body && !headers["content-length"]) headers["transfer-encoding"] = "chunked";
  const payload = request.body ? Readable.fromWeb(request.body as ReadableStream) : undefined;

  const method = request.method as InjectOptions["method"];
  const remoteAddress = callerAddresses.get(request);
  const reply = await app.inject({ method, url: path ?? pathname + search, headers, payload, remoteAddress });
  const kept = Object.entries(reply.headers).filter(([name]) => !OF_THE_CONNECTION.test(name));
  const hasBody =
    request.method !== "HEAD" && reply.rawPayload.length > 0 && ![204, 205, 304].includes(reply.statusCode);
  return new Response(hasBody ? reply.rawPayload : null, {
    status: reply.statusCode,
    headers: kept.flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, String(value)]),
    ),
  });
}
