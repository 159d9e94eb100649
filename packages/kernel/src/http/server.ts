import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import cors from "@fastify/cors";
import { type FastifyInstance, type FastifyReply, type FastifyRequest, fastify } from "fastify";
import type { HttpSettings, LogSettings } from "../env/kernel-settings.ts";
import { NotFoundError, RequestTimeoutError, StartupError, UnavailableError } from "../errors.ts";
import { keepLogs } from "../logging/logger.ts";
import { handleClientError, handleError, hasBody } from "./error-handler.ts";
import { nextTurn } from "./next-turn.ts";
import { originPattern } from "./origins.ts";
import { createRateLimiter, type LimitRate } from "./rate-limit.ts";
import { createRequestObserver, onEnd, requestIdOf } from "./request-hooks.ts";
import { AJV_OPTIONS } from "./schemas.ts";
import { securityHeaders } from "./security-headers.ts";

declare module "fastify" {
  interface FastifyInstance {
    /** The path that every route is served under, such as "/api/rosterd", or "". Routes are declared without it. */
    rosterdBasePath: string;
  }
  interface FastifyContextConfig {
    /** The route reads a long upload as it arrives, so REQUEST_TIMEOUT_MS does not apply to its body. */
    streamsBody?: boolean;
    /** It answers when there is something to say, so its time is no sign of trouble. */
    waits?: boolean;
    /** A health check: it is still answered while the server drains. */
    probe?: boolean;
    /** No browser calls it, so it goes without the headers that only a browser reads. */
    forMachines?: boolean;
  }
}

export interface HttpServer {
  app: FastifyInstance;
  limitRate: LimitRate;
  isStopping(): boolean;
  /** Aborts when no more requests are taken. */
  draining: AbortSignal;
  /** Resolves to the URL that it listens on. */
  listen(host: string, port: number): Promise<string>;
  /** Turns readiness off, lets the requests in flight finish, and closes. */
  stop(): Promise<void>;
}

const LISTEN_PROBLEMS: Record<string, string> = {
  EADDRINUSE: "the port is already in use. Stop the other process, or set PORT",
  EACCES: "this user may not use that port. Set PORT",
  EADDRNOTAVAIL: "that is not an address of this machine. Set HOST",
  ENOTFOUND: "that is not an address of this machine. Set HOST",
};

/** A URL outside the base path becomes one that no route has, and that says why in the log. */
function withoutBasePath(url: string, basePath: string): string {
  const rest = url.slice(basePath.length);
  if (!url.startsWith(basePath) || !/^($|[/?])/.test(rest)) return `/(outside-base-path)${url}`;
  return rest.startsWith("/") ? rest : `/${rest}`;
}

export async function createHttpServer(
  settings: HttpSettings & LogSettings & { basePath?: string },
): Promise<HttpServer> {
  const { REQUEST_TIMEOUT_MS: timeoutMs, TRUST_PROXY: trust, basePath = "" } = settings;
  const observe = createRequestObserver(settings, keepLogs());
  const headers = securityHeaders();
  let state: "serving" | "unready" | "draining" = "serving";
  let inFlight = 0;
  const draining = new AbortController();

  const app = fastify({
    logger: false,
    genReqId: requestIdOf,
    trustProxy: typeof trust === "number" ? (_address, hop) => hop < trust : trust,
    return503OnClosing: false,
    forceCloseConnections: true,
    // Node's own limit covers all routes alike, so it is only the ceiling for streamed uploads.
    requestTimeout: 4 * 3_600_000,
    http: { headersTimeout: timeoutMs, connectionsCheckingInterval: 1000 },
    routerOptions: { maxParamLength: 1024 },
    ...(basePath && { rewriteUrl: ({ url = "" }: IncomingMessage) => withoutBasePath(url, basePath) }),
    ajv: AJV_OPTIONS,
    clientErrorHandler: handleClientError,
    frameworkErrors: (error, request, reply) =>
      observe(request, reply, () => handleError(error, request, reply.headers(headers))),
  });
  app.decorate("rosterdBasePath", basePath);

  function startBodyTimer(request: FastifyRequest, reply: FastifyReply): NodeJS.Timeout {
    return setTimeout(() => {
      // A request that came through the library has no `complete`.
      const isAwaited = hasBody(request) && !request.raw.complete && !request.raw.readableEnded;
      if (isAwaited) handleError(new RequestTimeoutError("The body took too long"), request, reply);
    }, timeoutMs);
  }

  app.addHook("onRequest", nextTurn);
  app.addHook("onRequest", (request, reply, done) =>
    observe(request, reply, () => {
      const { probe, streamsBody, forMachines } = request.routeOptions.config;
      if (forMachines) reply.header("x-content-type-options", "nosniff");
      else reply.headers(headers);
      if (state === "draining" && !probe) {
        reply.header("connection", "close");
        return done(new UnavailableError("The service is shutting down", { reason: "shutting_down" }));
      }
      const timer = request.raw.complete || streamsBody ? undefined : startBodyTimer(request, reply);
      inFlight++;
      onEnd(reply, () => {
        inFlight--;
        clearTimeout(timer);
      });
      done();
    }),
  );
  app.setErrorHandler(handleError);
  app.setNotFoundHandler((request, reply) => handleError(new NotFoundError("Route"), request, reply));
  // Many clients send the JSON media type on every POST, also on one that has no body.
  const parseJson = app.getDefaultJsonParser("error", "error");
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<string>("application/json", { parseAs: "string" }, (request, text, done) =>
    text === "" ? done(null) : parseJson(request, text, done),
  );
  if (settings.CORS_ORIGINS) {
    await app.register(cors, {
      origin: settings.CORS_ORIGINS.map(originPattern),
      methods: ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"],
      exposedHeaders: ["x-request-id", "retry-after"],
      strictPreflight: false,
      maxAge: 600,
    });
  }

  return {
    app,
    limitRate: await createRateLimiter(app, settings.RATE_LIMIT_PER_MINUTE),
    draining: draining.signal,
    isStopping: () => state !== "serving",
    listen: (host, port) =>
      app.listen({ host, port }).then(
        (url) => url.replace("[::]", "127.0.0.1") + basePath,
        (error: NodeJS.ErrnoException) => {
          const problem = LISTEN_PROBLEMS[error.code ?? ""];
          throw problem ? new StartupError(`Cannot listen on ${host}:${port}: ${problem}.`) : error;
        },
      ),
    async stop() {
      state = "unready";
      if (app.server.listening) await sleep(settings.SHUTDOWN_DELAY_MS);
      state = "draining";
      draining.abort();
      while (inFlight > 0) await sleep(10);
      await app.close();
    },
  };
}
