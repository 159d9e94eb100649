import { Agent, type IncomingMessage, request } from "node:http";
import { Agent as SecureAgent, request as secureRequest } from "node:https";
import { Webhook } from "svix";
import type { Send } from "../../application/ports/outbox-store.port.ts";
import type { Answer } from "../../domain/outbox.ts";
import { guardedLookup, isLinkLocal, LinkLocalError } from "./link-local.ts";

const TIMEOUT_MS = 15_000;
const MAX_REPLY_BYTES = 64 * 1024;

// The system's own messages quote the host, and a URL may be a secret.
const PROBLEMS: Record<string, string> = {
  LINK_LOCAL: "Its host is a link-local address, to which nothing is sent",
  ABORT_ERR: `It did not answer within ${TIMEOUT_MS / 1000} s`,
  ENOTFOUND: "Its host name does not resolve",
  ECONNREFUSED: "Nothing listens on its port",
};

const failure = ({ code = "no code" }: NodeJS.ErrnoException): Answer => ({
  status: null,
  error: PROBLEMS[code] ?? `The connection failed (${code})`,
});

/** Its body is not kept: it may quote the record, where erasure would miss it. */
function answerOf({ statusCode: status = 0, headers }: IncomingMessage): Answer {
  if (status >= 200 && status < 300) return { status, error: null };
  const asked = headers["retry-after"] ?? "";
  const retryAfterMs = (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
  return {
    status,
    retryAfterMs,
    error: `It answered ${status}${status >= 300 && status < 400 ? ", and redirects are not followed" : ""}`,
  };
}

/** Standard Webhooks. Not through fetch, which gives no say over the address. */
export function createSender(userAgent: string): Send {
  // Idle connections are closed before most servers would, or a request could meet one that is closing.
  const options = { keepAlive: true, timeout: 4000, lookup: guardedLookup() };
  const agents = { plain: new Agent(options), secure: new SecureAgent(options) };

  return ({ url: text, secrets }, item, stopping) =>
    new Promise<Answer>((resolve) => {
      const url = new URL(text);
      if (isLinkLocal(url.hostname)) throw new LinkLocalError();
      const body = JSON.stringify({ type: item.type, timestamp: item.occurredAt, data: item });
      const now = new Date();
      const headers = {
        "content-type": "application/json",
        "user-agent": userAgent,
        "webhook-id": item.id,
        "webhook-timestamp": Math.floor(now.getTime() / 1000),
        "webhook-signature": secrets.map((secret) => new Webhook(secret).sign(item.id, now, body)).join(" "),
      };
      const late = new AbortController();
      const timer = setTimeout(() => late.abort(), TIMEOUT_MS).unref();
      const common = {
        method: "POST",
        headers,
        signal: stopping ? AbortSignal.any([stopping, late.signal]) : late.signal,
      };
      const sent =
        url.protocol === "https:"
          ? secureRequest(url, { ...common, agent: agents.secure })
          : request(url, { ...common, agent: agents.plain });
      // The status is the answer, whatever becomes of the body. That is read only so that the connection can be used again.
      let answer: Answer | undefined;
      sent.on("response", (reply) => {
        answer = answerOf(reply);
        let bytes = 0;
        reply
          .on("error", () => {})
          .on("data", (chunk: Buffer) => {
            bytes += chunk.length;
            if (bytes > MAX_REPLY_BYTES) sent.destroy();
          });
      });
      sent.on("error", (error) => {
        answer ??= failure(error);
      });
      sent.on("close", () => {
        clearTimeout(timer);
        resolve(answer ?? failure(new Error()));
      });
      sent.end(body);
    }).catch(failure);
}
