import { execFileSync } from "node:child_process";
import { appendFileSync, chownSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openDatabase } from "@rosterd/database";
import { logger } from "@rosterd/kernel";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { freePort, startCluster } from "../../../../scripts/postgres-cluster.ts";
import { BASE_ENV } from "../support/client.ts";
import { userCreated } from "../support/events.ts";
import { startRelay } from "../support/relay.ts";
import { killAll, launch, SERVER, startService, whenListening } from "../support/service.ts";
import { POSTGRES_URL, postgresStorage, scratchFolder, sql } from "../support/storage.ts";

logger.level = "silent";
afterEach(killAll);

/** How a URL connects, or why not. It would wait longer than a test may take, so each refusal is at once. */
async function outcomeOf(url) {
  try {
    const database = await openDatabase({ url, poolSize: 1, waitSeconds: 600 });
    const [{ ssl }] = await database.query("select ssl from pg_stat_ssl where pid = pg_backend_pid()");
    await database.close();
    return `${database.encryption}${ssl === (database.encryption !== "none") ? "" : ", but the server disagrees"}`;
  } catch (error) {
    return error.message;
  }
}

describe.skipIf(!POSTGRES_URL)("a server whose certificate is from a private CA", () => {
  let cluster;
  let withoutTls;
  const files = scratchFolder();
  const urlOf = (query, { host = "localhost", user = "guest:p%40ss%23word" } = {}) =>
    `postgres://${user}@${host}:${new URL(cluster.url).port}/postgres?${query.replace(/\w+\.crt/, `${files}/$&`)}`;

  beforeAll(async () => {
    cluster = await startCluster();
    withoutTls = [await outcomeOf(`${cluster.url}?sslmode=prefer`), await outcomeOf(`${cluster.url}?sslmode=require`)];
    const make = (name, more = "") => {
      const args = `req -x509 -newkey rsa:2048 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.crt${more}`;
      execFileSync("openssl", args.split(" "), { cwd: files, stdio: "pipe" });
    };
    make("ca");
    make("stranger");
    make("server", " -CA ca.crt -CAkey ca.key -addext subjectAltName=DNS:localhost");
    const { uid, gid } = statSync(cluster.folder);
    for (const name of ["server.crt", "server.key"]) {
      writeFileSync(join(cluster.folder, name), readFileSync(join(files, name)), { mode: 0o600 });
      chownSync(join(cluster.folder, name), uid, gid);
    }
    await sql(
      cluster.url,
      "create role guest login superuser password 'p@ss#word'; create role secure login; create role plain login",
    );
    appendFileSync(join(cluster.folder, "postgresql.conf"), "ssl = on\n");
    const rules = ["host all guest all scram-sha-256", "hostssl all secure all trust", "hostnossl all plain all trust"];
    writeFileSync(join(cluster.folder, "pg_hba.conf"), rules.join("\n"));
    cluster.stop("fast");
    cluster.start();
  });
  afterAll(() => cluster.destroy());

  it("was reached without TLS, before it had any, only where the mode allows that", () => {
    expect(withoutTls).toEqual(["none", expect.stringContaining("does not support SSL")]);
  });

  it.each([
    ["", {}, /^unverified$/],
    ["sslmode=disable", {}, /^none$/],
    ["sslmode=allow", {}, /^none$/],
    ["sslmode=allow", { user: "secure" }, /^unverified$/],
    ["sslmode=prefer", {}, /^unverified$/],
    ["sslmode=prefer", { user: "plain" }, /^none$/],
    ["sslmode=require", {}, /^unverified$/],
    ["sslmode=require", { user: "plain" }, /pg_hba.conf/],
    ["sslmode=require&channel_binding=require", {}, /^unverified$/],
    ["sslmode=require&pgbouncer=true&connection_limit=1&schema=public", {}, /^unverified$/],
    ["sslmode=require&sslrootcert=ca.crt", { host: "127.0.0.1" }, /^verified$/],
    ["sslmode=require&sslrootcert=stranger.crt", {}, /certificate.*Check that sslrootcert/],
    ["sslmode=verify-ca&sslrootcert=ca.crt", { host: "127.0.0.1" }, /^verified$/],
    ["sslmode=verify-full&sslrootcert=ca.crt", {}, /^verified$/],
    ["sslmode=verify-full&sslrootcert=ca.crt", { host: "127.0.0.1" }, /does not match/],
    ["sslmode=verify-full", {}, /certificate.*Check that sslrootcert/],
    ["sslrootcert=system", {}, /certificate.*Check that sslrootcert/],
    ["sslrootcert=system&sslmode=require", {}, /must have sslmode=verify-full/],
    ["sslmode=verify-full&sslrootcert=missing.crt", {}, /^Cannot read the file that sslrootcert names/],
    ["sslmode=requier", {}, /must have an sslmode of/],
    ["sslmode=no-verify", {}, /^unverified$/],
    ["ssl=true", {}, /certificate/],
    ["uselibpqcompat=true&sslmode=require", {}, /^unverified$/],
    ["", { user: "guest:wrong" }, /^Cannot use DATABASE_URL\. .*password authentication failed/],
    ["sslmode=require", { user: "guest:p@ss%23word" }, /^unverified$/],
  ])("reads ?%s with %j as libpq does", async (query, parts, expected) => {
    expect(await outcomeOf(urlOf(query, parts))).toMatch(expected);
  });

  it("warns once of an unverified certificate, as the doctor does, and not of one that the system trusts", async () => {
    async function complaints(query, env?) {
      const service = await startService({ DATABASE_URL: urlOf(query), LOG_SLOW_REQUEST_MS: "0", ...env });
      await Promise.all([1, 2, 3].map((n) => service.feed(userCreated(`user_${n}`))));
      const { status, advice } = (await service.admin("/v1/doctor")).body.checks.find(
        ({ name }) => name === "encryption",
      );
      await service.stop();
      return [service.lines().flatMap(({ level, msg }) => (level === "warn" ? msg : [])), status, advice];
    }
    const how = expect.stringMatching(/sslmode=verify-full.*sslrootcert/);
    expect(await complaints("sslmode=require")).toEqual([[how], "warn", how]);
    expect(await complaints("sslrootcert=system", { SSL_CERT_FILE: join(files, "ca.crt") })).toEqual([
      [],
      "ok",
      undefined,
    ]);
  });
});

it.skipIf(!POSTGRES_URL)("waits for a database that is waking, and can be stopped meanwhile", async () => {
  const [storage, port] = [await postgresStorage(), await freePort()];
  const DATABASE_URL = Object.assign(new URL(storage.url), { port }).href;
  const [patient, stopped] = [1, 2].map(() => launch([SERVER], { ...BASE_ENV, DATABASE_URL }));
  for (const run of [patient, stopped]) await expect.poll(() => run.stdout).toContain("database.waiting");
  await stopped.stop();
  expect(stopped.stdout).toContain("Stopped while waiting for the database.");

  const listening = whenListening(patient);
  const relay = await startRelay(storage.url, 0, port);
  expect((await (await listening).feed(userCreated("user_1"))).status).toBe("applied");
  relay.close();
});
