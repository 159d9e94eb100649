import { createStackParser, createTransport, linkedErrorsIntegration, Scope } from "@sentry/core";
import { nodeStackLineParser, ServerRuntimeClient, type ServerRuntimeClientOptions } from "@sentry/core/server";
import type { LogSettings } from "../env/kernel-settings.ts";
import { currentIdentity, type Destination } from "./logger.ts";
import { trackerDestination } from "./report.ts";

const FLUSH_MS = 1500;
const REQUEST_MS = 10_000;

const transport: ServerRuntimeClientOptions["transport"] = (options) =>
  createTransport(options, async ({ body }) => {
    const reply = await fetch(options.url, { method: "POST", body, signal: AbortSignal.timeout(REQUEST_MS) });
    await reply.body?.cancel();
    const [limits, after] = [reply.headers.get("x-sentry-rate-limits"), reply.headers.get("retry-after")];
    return { statusCode: reply.status, headers: { "x-sentry-rate-limits": limits, "retry-after": after } };
  });

/**
 * A client from the SDK's core. `Sentry.init` would take over OpenTelemetry and a host's own Sentry, and add requests,
 * headers and breadcrumbs. And `@sentry/node` brings its bundler plugins, which break the build of a Next.js app.
 */
export function createSentryDestination(settings: LogSettings): Destination {
  const { service, version, env } = currentIdentity();
  const client = new ServerRuntimeClient({
    platform: "node",
    dsn: settings.SENTRY_DSN,
    release: settings.SENTRY_RELEASE ?? `${service}@${version}`,
    environment: settings.SENTRY_ENVIRONMENT ?? env,
    transport,
    stackParser: createStackParser(nodeStackLineParser()),
    integrations: [],
    sendClientReports: false,
  });
  client.addIntegration(linkedErrorsIntegration());

  const tracker = trackerDestination((error, { traceId, spanId, requestId, ...tags }) => {
    const scope = new Scope();
    scope.setTags({ ...tags, trace_id: traceId, request_id: requestId });
    scope.setContext("trace", { trace_id: traceId, span_id: spanId });
    const handled = tags.source !== "crash";
    scope.setLevel(handled ? "error" : "fatal");
    client.captureException(error, { originalException: error, mechanism: { type: "generic", handled } }, scope);
  });
  return {
    ...tracker,
    flush: async () => void (await client.flush(FLUSH_MS)),
    close: async () => void (await client.close(1)),
  };
}
