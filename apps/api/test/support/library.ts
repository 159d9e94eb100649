import { createRosterd } from "../../src/library/index.ts";
import { SECRET, signedHeaders } from "./client.ts";

export const GUEST_ENV = { CLERK_WEBHOOK_SIGNING_SECRET: SECRET, LOG_LEVEL: "silent", PORT: "0" };

export function webhookRequest(event, { url = "https://app.example.com/api/clerk", ...signing } = {}) {
  const body = typeof event === "string" ? event : JSON.stringify(event);
  return new Request(url, { method: "POST", body, headers: signedHeaders(body, signing) });
}

const opened = [];
export async function guest(storage, { env, ...options } = {}) {
  const rosterd = await createRosterd({ ...options, env: { ...GUEST_ENV, ...storage.env, ...env } });
  opened.push(rosterd);
  return rosterd;
}
export const closeGuests = () => Promise.all(opened.splice(0).map((rosterd) => rosterd.close()));
