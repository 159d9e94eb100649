import pino from "pino";
import { api, storedToken } from "./api.ts";

/** pino's browser build. Warnings and errors also go to the service's log. */
export const log = pino({
  serializers: { err: pino.stdSerializers.err },
  browser: {
    serialize: true,
    transmit: {
      level: "warn",
      // A failure to send is not logged, or it would be sent.
      send: (_level, event) => void (storedToken() && api("/v1/client-logs", event).catch(() => {})),
    },
  },
});

export function logUncaughtErrors(): void {
  addEventListener("error", ({ error, message }) => log.error({ err: error ?? message }, "console.uncaught"));
  addEventListener("unhandledrejection", ({ reason }) => log.error({ err: reason }, "console.unhandled"));
}
