import { ClientLogRequestSchema } from "@rosterd/contracts/system";
import { logger, RateLimitedError } from "@rosterd/kernel";
import Type from "typebox";
import type { Routes } from "#shared/adapters/http.ts";

const MAX_BYTES = 16 * 1024;
const MAX_PER_MINUTE = 60;

export function clientLogsRoute(): Routes {
  let window = { endsAt: 0, count: 0 };

  return async (app) => {
    app.post(
      "/v1/client-logs",
      {
        bodyLimit: MAX_BYTES,
        config: { access: "admin" },
        schema: {
          operationId: "sendClientLog",
          summary: "Write a browser's warning or error to the log",
          tags: ["System"],
          body: ClientLogRequestSchema,
          response: { 204: Type.Null({ description: "Logged." }) },
        },
      },
      async ({ body: { level, messages, bindings, ts } }, reply) => {
        // A page stuck in a loop must not fill the log, so this holds even for the admin.
        if (Date.now() >= window.endsAt) window = { endsAt: Date.now() + 60_000, count: 0 };
        if (++window.count > MAX_PER_MINUTE) throw new RateLimitedError(Math.ceil((window.endsAt - Date.now()) / 1000));

        // All that the browser said stays under one key, and fatal.log stays the server's.
        logger[level.label === "warn" ? "warn" : "error"](
          { source: "browser", browser: { messages, bindings, ts } },
          "browser.log",
        );
        return reply.code(204).send(null);
      },
    );
  };
}
