/** `rosterd/node`: for Express and `node:http`, whose requests are not the web's `Request`. */
import type { IncomingMessage, ServerResponse } from "node:http";
import { logger } from "@rosterd/kernel";
import { callerAddresses } from "./caller-addresses.ts";

/** What Express and its body parsers add to a request. */
interface NodeRequest extends IncomingMessage {
  originalUrl?: string;
  body?: unknown;
  rawBody?: unknown;
}

const BODY_WAS_PARSED =
  "A body parser such as express.json() has read this request before Rosterd could. " +
  'Mount Rosterd before app.use(express.json()), or put express.raw({ type: "*/*" }) before both for its path.';

function sendsBody({ method, headers }: NodeRequest): boolean {
  if (method === "GET" || method === "HEAD") return false;
  return Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
}

/** Undefined when a parser has read the body and kept neither its bytes nor its text. */
function toWebRequest(request: NodeRequest): Request | undefined {
  const host = `http://${request.headers.host}`;
  // Express takes the path that a handler is mounted on out of `url`.
  const path = (request.originalUrl ?? request.url ?? "/").replace(/^(https?:\/\/[^/]*)?\/?/i, "/");
  const url = (URL.canParse(host) ? new URL(host).origin : "http://localhost") + path;
  const headers = new Headers();
  for (const [name, value = ""] of Object.entries(request.headers))
    if (!name.startsWith(":")) headers.set(name, String(value));

  const { method } = request;
  if (!sendsBody(request)) return new Request(url, { method, headers });
  if (!request.readableDidRead && !request.readableEnded) {
    // The socket must outlive a refusal of the body, or the answer could not be sent.
    return new Request(url, { method, headers, body: request.iterator({ destroyOnReturn: false }), duplex: "half" });
  }
  const body = [request.rawBody, request.body].find((kept) => kept instanceof Uint8Array || typeof kept === "string");
  if (body === undefined) return undefined;
  // The parser has undone any compression, so these no longer describe the body.
  for (const name of ["content-length", "content-encoding"]) headers.delete(name);
  return new Request(url, { method, headers, body });
}

const failure = (status = 500, message = "Internal server error"): Response => Response.json({ message }, { status });

/** Turns `rosterd.fetch` or `rosterd.handleWebhook` into a handler for Express or `http.createServer`. It never rejects. */
export function toNodeHandler(
  handle: (request: Request) => Promise<Response>,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  async function answer(request: NodeRequest): Promise<Response> {
    // A web request cannot have this method.
    if (request.method === "TRACE") return failure(405, "Method not allowed");
    const webRequest = toWebRequest(request);
    if (webRequest) {
      callerAddresses.set(webRequest, request.socket.remoteAddress);
      return handle(webRequest);
    }
    // Clerk sends a delivery again after a 500, so nothing is lost while the app is mended.
    logger.error(BODY_WAS_PARSED);
    return failure();
  }

  return async (request, response) => {
    const reply = await answer(request).catch((err: unknown) => {
      logger.error({ err }, "http.request.error");
      return failure();
    });
    const body = Buffer.from(await reply.arrayBuffer());
    // A middleware, such as one for timeouts, may have answered meanwhile.
    if (response.headersSent) return;
    response.statusCode = reply.status;
    for (const [name, value] of reply.headers)
      name === "set-cookie" ? response.appendHeader(name, value) : response.setHeader(name, value);
    // Otherwise Node would read the rest of a refused upload to keep the connection.
    if (sendsBody(request) && !request.complete) response.setHeader("connection", "close");
    response.end(body);
  };
}
