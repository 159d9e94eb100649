import { generateKeyPairSync, sign } from "node:crypto";
import { standIn } from "./loopback.ts";

export const SECRET_KEY = "sk_test_aKeyForTheLoopbackStandIn";
export const ORIGIN = "https://app.example.com";

export const newKeyPair = () => generateKeyPairSync("rsa", { modulusLength: 2048 });
const keys = newKeyPair();
export const JWT_KEY = keys.publicKey.export({ type: "spki", format: "pem" });
export const SESSION_ENV = { CLERK_JWT_KEY: JWT_KEY, CLERK_AUTHORIZED_PARTIES: ORIGIN };

/** A real RS256 session token. */
export function sessionToken(sub, claims = {}, { header = {}, key = keys.privateKey } = {}) {
  const now = Math.floor(Date.now() / 1000);
  const parts = [
    { alg: "RS256", typ: "JWT", kid: "ins_test", cat: "cl_B7d4PD111AAA", ...header },
    { v: 2, sub, sid: "sess_1", azp: ORIGIN, sts: "active", iat: now, nbf: now - 5, exp: now + 600, ...claims },
  ];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${signed}.${header.alg === "none" ? "" : sign("sha256", Buffer.from(signed), key).toString("base64url")}`;
}

function paged(records, query, pageSize) {
  const after = Number(query.get("created_at_after") ?? -1);
  const sign = query.get("order_by")?.endsWith("created_at") && !query.get("order_by").startsWith("-") ? 1 : -1;
  const sorted = records
    .filter((r) => (r.created_at ?? 0) > after)
    .sort((a, b) => sign * (a.created_at - b.created_at));
  const offset = Number(query.get("offset") ?? 0);
  const limit = Math.min(Number(query.get("limit") ?? 10), pageSize);
  return { data: sorted.slice(offset, offset + limit), total_count: sorted.length };
}

/**
 * Clerk's Backend API on loopback. `clerk.intercept` may answer a request first, or change the data.
 * It names its instance only once `clerk.instanceId` is set.
 */
export async function startClerk() {
  const clerk = { users: new Map(), organizations: new Map(), memberships: new Map(), intercept: undefined };
  /** The most records on a page, however many are asked for. */
  clerk.pageSize = 500;
  /** The other lists, by their path after /v1/. */
  clerk.lists = Object.fromEntries(
    `organization_roles organization_permissions organization_invitations organization_domains waitlist_entries
     billing/plans billing/subscription_items billing/statements`
      .split(/\s+/)
      .map((path) => [path, []]),
  );
  const notFound = [404, { errors: [{ code: "resource_not_found" }] }];

  function route({ pathname, searchParams: query }) {
    const [, , collection, id, child] = pathname.split("/");
    const records = {
      users: clerk.users,
      organizations: clerk.organizations,
      organization_memberships: clerk.memberships,
    }[collection];
    if (collection === "jwks")
      return [200, { keys: [{ ...keys.publicKey.export({ format: "jwk" }), kid: "ins_test", alg: "RS256" }] }];
    if (collection === "instance" && clerk.instanceId) return [200, { object: "instance", id: clerk.instanceId }];
    const list = clerk.lists[pathname.slice("/v1/".length)];
    if (list) return [200, paged(list, query, clerk.pageSize)];
    if (!records || (child && child !== "organization_memberships")) return notFound;
    if (Number(query.get("limit")) > 500) return [422, { errors: [{ code: "form_param_value_invalid" }] }];
    if (id === "count") return [200, { total_count: records.size }];
    if (!id) {
      const page = paged([...records.values()], query, clerk.pageSize);
      return [200, collection === "users" ? page.data : page];
    }
    if (!records.has(id)) return notFound;
    if (!child) return [200, records.get(id)];
    return [
      200,
      paged(
        [...clerk.memberships.values()].filter((m) => m.public_user_data?.user_id === id),
        query,
        clerk.pageSize,
      ),
    ];
  }

  const server = await standIn(async (request) => {
    if (request.headers.authorization !== `Bearer ${SECRET_KEY}`)
      return [401, { errors: [{ code: "clerk_key_invalid" }] }];
    return (await clerk.intercept?.(request.url)) ?? route(request.url);
  });
  return Object.assign(clerk, server, {
    env: { CLERK_SECRET_KEY: SECRET_KEY, CLERK_API_URL: server.url, CLERK_RATE_LIMIT: "0" },
    add(kind, ...records) {
      for (const record of records) clerk[kind].set(record.id, record);
    },
  });
}
