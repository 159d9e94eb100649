// The receivers that Rosterd is compared with: node baseline.ts ceiling | recipe | careful
// They have Rosterd's driver and pool size, prepared statements, and fewer indexes than it has.

import type { WebhookEvent } from "@clerk/fastify/webhooks";
import { verifyWebhook } from "@clerk/fastify/webhooks";
import { fastify } from "fastify";
import pg from "pg";
import { pino } from "pino";

const mode = process.argv[2];
const log = pino();
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10 });

// A cold start finds its tables there.
if (!process.env.BENCH_HAS_TABLES)
  await pool.query(`
  create schema rosterd;
  create table rosterd.users (
    id text primary key, email text, email_verified boolean, emails text[], phone text, username text, first_name text,
    last_name text, image_url text, external_id text, banned boolean, locked boolean, public_metadata jsonb,
    unsafe_metadata jsonb, private_metadata jsonb, last_sign_in_at timestamptz, created_at timestamptz,
    updated_at timestamptz, deleted_at timestamptz
  );
  create index on rosterd.users (lower(email));
  create table rosterd.memberships (
    id text primary key, organization_id text, user_id text, role text, permissions text[], updated_at timestamptz,
    deleted_at timestamptz
  );
  create table rosterd.deliveries (id text primary key, type text, payload text compression lz4, received_at timestamptz default now())`);

function upsert(table: string, row: Record<string, unknown>): pg.QueryConfig {
  const columns = Object.keys(row);
  const guard = mode === "careful" ? "where t.deleted_at is null and t.updated_at <= excluded.updated_at" : "";
  texts[table] ??= `insert into rosterd.${table} as t (${columns}) values (${columns.map((_, n) => `$${n + 1}`)})
    on conflict (id) do update set ${columns.slice(1).map((column) => `${column} = excluded.${column}`)} ${guard}`;
  return { name: table, text: texts[table], values: Object.values(row) };
}
const texts: Record<string, string> = {};

function statementFor({ type, data }: WebhookEvent): pg.QueryConfig {
  if (type === "user.created" || type === "user.updated") {
    const primary = data.email_addresses.find(({ id }) => id === data.primary_email_address_id);
    return upsert("users", {
      id: data.id,
      email: primary?.email_address,
      email_verified: primary?.verification?.status === "verified",
      emails: data.email_addresses.map((address) => address.email_address),
      phone: data.phone_numbers.find(({ id }) => id === data.primary_phone_number_id)?.phone_number,
      username: data.username,
      first_name: data.first_name,
      last_name: data.last_name,
      image_url: data.image_url,
      external_id: data.external_id,
      banned: data.banned,
      locked: data.locked,
      public_metadata: data.public_metadata,
      unsafe_metadata: data.unsafe_metadata,
      private_metadata: data.private_metadata,
      last_sign_in_at: data.last_sign_in_at && new Date(data.last_sign_in_at),
      created_at: new Date(data.created_at),
      updated_at: new Date(data.updated_at),
    });
  }
  if (type === "organizationMembership.created") {
    const { id, organization, public_user_data, role, permissions, updated_at } = data;
    return upsert("memberships", {
      id,
      organization_id: organization.id,
      user_id: public_user_data.user_id,
      role,
      permissions,
      updated_at: new Date(updated_at),
    });
  }
  return { name: "delete", text: "update rosterd.users set deleted_at = now() where id = $1", values: [data.id] };
}

async function storeCarefully(id: unknown, event: WebhookEvent): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("begin");
    const text = "insert into rosterd.deliveries (id, type, payload) values ($1, $2, $3) on conflict do nothing";
    const { rowCount } = await client.query({ name: "record", text, values: [id, event.type, JSON.stringify(event)] });
    if (rowCount) await client.query(statementFor(event));
    await client.query("commit");
  } finally {
    client.release();
  }
}

const app = fastify();
app.post<{ Body: WebhookEvent }>("/webhooks/clerk/v1/user-created", async (request) => {
  if (mode === "ceiling") return { received: true, eventType: request.body.type };
  const event = await verifyWebhook(request);
  await (mode === "careful" ? storeCarefully(request.headers["svix-id"], event) : pool.query(statementFor(event)));
  log.info({ type: event.type }, "webhook received");
  return { received: true, eventType: event.type };
});
if (process.env.CLERK_JWT_KEY) {
  const { clerkPlugin, getAuth } = await import("@clerk/fastify");
  await app.register(async (signedIn) => {
    await signedIn.register(clerkPlugin);
    signedIn.get("/v1/me", async (request, reply) => {
      const { userId } = getAuth(request);
      if (!userId) return reply.code(401).send({});
      return (
        (await pool.query({ name: "me", text: "select * from rosterd.users where id = $1", values: [userId] }))
          .rows[0] ?? reply.code(404).send({})
      );
    });
  });
}
console.log(`listening on ${await app.listen({ host: "127.0.0.1", port: 0 })}`);
