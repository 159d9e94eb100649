import { createHmac, randomUUID } from "node:crypto";
import { Webhook } from "svix";

export const SECRET = `whsec_${Buffer.from("a signing secret for tests").toString("base64")}`;
export const ADMIN_TOKEN = "an-admin-token-for-tests-0123456789";
export const WEBHOOK_PATH = "/webhooks/clerk/v1/user-created";
export const BASE_ENV = {
  CLERK_WEBHOOK_SIGNING_SECRET: SECRET,
  ADMIN_API_TOKEN: ADMIN_TOKEN,
  PORT: "0",
  HOST: "127.0.0.1",
};

const headersWith = (id, at, signature) => ({
  "content-type": "application/json",
  "svix-id": id,
  "svix-timestamp": String(Math.floor(at / 1000)),
  "svix-signature": signature,
});

export function signedHeaders(body, { id = `msg_${randomUUID()}`, secret = SECRET, at = Date.now() } = {}) {
  return headersWith(id, at, new Webhook(secret).sign(id, new Date(at), body));
}

const KEY = Buffer.from(SECRET.slice("whsec_".length), "base64");

/** The same signature through node:crypto, for senders that must be cheap. */
export function quickHeaders(body, id, at = Date.now()) {
  const signature = createHmac("sha256", KEY)
    .update(`${id}.${Math.floor(at / 1000)}.`)
    .update(body)
    .digest("base64");
  return headersWith(id, at, `v1,${signature}`);
}

/** Calls a running service over real HTTP. */
export function createClient(url) {
  async function call(path, { token, json, headers, ...init } = {}) {
    const response = await fetch(url + path, {
      redirect: "manual",
      ...(json !== undefined && { method: "POST", body: JSON.stringify(json) }),
      ...init,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(json !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
    });
    const text = await response.text();
    const isJson = text && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined };
  }
  const admin = (path, options) => call(path, { token: ADMIN_TOKEN, ...options });

  async function deliver(event, { path = WEBHOOK_PATH, headers, ...signing } = {}) {
    const body = typeof event === "string" ? event : JSON.stringify(event);
    const signed = signedHeaders(body, signing);
    return {
      id: signed["svix-id"],
      ...(await call(path, { method: "POST", body, headers: { ...signed, ...headers } })),
    };
  }

  return {
    url,
    call,
    admin,
    deliver,
    /** Delivers events one by one, and returns the record of the last. */
    async feed(...events) {
      let answer;
      for (const event of events) {
        answer = await deliver(event);
        if (answer.status !== 200) throw new Error(`A delivery got ${answer.status}: ${answer.text}`);
      }
      return (await admin(`/v1/deliveries/${answer.id}`)).body;
    },
    async all(path, limit = 100) {
      const items = [];
      for (let cursor = ""; ; ) {
        const { body } = await admin(`${path}${path.includes("?") ? "&" : "?"}limit=${limit}${cursor}`);
        items.push(...body.items);
        if (!body.hasMore) return items;
        cursor = `&cursor=${body.nextCursor}`;
      }
    },
    /** The sum of the series whose line starts with the name and holds all the labels. */
    async metric(name, ...labels) {
      const lines = (await admin("/metrics")).text.split("\n");
      return lines
        .filter((line) => line.split(/[{ ]/)[0] === name && labels.every((label) => line.includes(label)))
        .reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
    },
  };
}
