import assert from "node:assert/strict";
import { createHmac, generateKeyPairSync, randomBytes, randomUUID, sign } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "__runner__";
import { createRosterd, type Database, defineModule } from "__library__";
import { __camel__Module } from "../src/modules/__kebab__/composition.ts";

// These stand in for Clerk's keys. The signatures are real.
const keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
const secret = randomBytes(24);

function sessionOf(sub: string): string {
  const now = Math.floor(Date.now() / 1000);
  const header = { alg: "RS256", typ: "JWT", cat: "cl_B7d4PD111AAA" };
  const parts = [header, { sub, sid: "sess_1", iat: now, nbf: now, exp: now + 60 }];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `Bearer ${signed}.${sign("sha256", Buffer.from(signed), keys.privateKey).toString("base64url")}`;
}

function delivery(type: string, data: object): Request {
  const [id, time, body] = [randomUUID(), String(Math.floor(Date.now() / 1000)), JSON.stringify({ type, data })];
  const signature = createHmac("sha256", secret).update(`${id}.${time}.${body}`).digest("base64");
  const headers = { "svix-id": id, "svix-timestamp": time, "svix-signature": `v1,${signature}` };
  return new Request("http://localhost", { method: "POST", headers, body });
}

test("an entry is its owner's alone, and goes when they are deleted", async () => {
  let database!: Database;
  const probe = defineModule({
    name: "probe",
    compose(context) {
      database = context.database;
    },
  });
  const env = {
    DATA_DIR: mkdtempSync(join(tmpdir(), "__kebab__-")),
    LOG_LEVEL: "silent",
    CLERK_JWT_KEY: keys.publicKey.export({ type: "spki", format: "pem" }).toString(),
    CLERK_WEBHOOK_SIGNING_SECRET: `whsec_${secret.toString("base64")}`,
  };
  const rosterd = await createRosterd({ modules: [__camel__Module, probe], env });
  const as = (user: string, json?: object): Promise<Response> =>
    rosterd.fetch(
      new Request("http://localhost/v1/__kebab__", {
        headers: { authorization: sessionOf(user), "content-type": "application/json" },
        ...(json && { method: "POST", body: JSON.stringify(json) }),
      }),
    );
  const titlesOf = async (user: string): Promise<string[]> =>
    ((await (await as(user)).json()) as { items: { title: string }[] }).items.map(({ title }) => title);

  try {
    assert.equal((await as("user_owner", { title: " First " })).status, 201);
    assert.equal((await as("user_owner", { title: "  " })).status, 400);
    assert.deepEqual([await titlesOf("user_owner"), await titlesOf("user_other")], [["First"], []]);
    assert.equal((await rosterd.fetch(new Request("http://localhost/v1/__kebab__"))).status, 401);

    await rosterd.handleWebhook(delivery("user.deleted", { id: "user_owner" }));
    await rosterd.runJobs();
    assert.deepEqual(await database.query("select title from app.__snake__"), []);
  } finally {
    await rosterd.close();
    rmSync(env.DATA_DIR, { recursive: true });
  }
});
