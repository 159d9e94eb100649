import { defaultStackParser, linkedErrorsIntegration, makeNodeTransport, NodeClient, Scope } from "@sentry/node";
import type { LogSettings } from "../env/kernel-settings.ts";
import { currentIdentity, type Destination } from "./logger.ts";
import { trackerDestination } from "./report.ts";

const FLUSH_MS = 1500;

/**
 * A client of our own, and not `Sentry.init`, which would take over OpenTelemetry and a host's own Sentry. Its default
 * integrations are what would add requests, headers, breadcrumbs and local variables.
 */
export function createSentryDestination(settings: LogSettings): Destination {
  const { service, version, env } = currentIdentity();
  const client = new NodeClient({
    dsn: settings.SENTRY_DSN,
    release: settings.SENTRY_RELEASE ?? `${service}@${version}`,
    environment: settings.SENTRY_ENVIRONMENT ?? env,
    transport: makeNodeTransport,
    stackParser: defaultStackParser,
    integrations: [],
    sendClientReports: false,
    // It would hook the loader of modules.
    enableRuntimeChannelInjection: false,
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
