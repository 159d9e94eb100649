import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort, unprivileged } from "../../../../scripts/postgres-cluster.ts";
import { POSTGRES_URL, postgresStorage, sql } from "./storage.ts";

const PGBOUNCER = [...process.env.PATH.split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "pgbouncer"))
  .find((path) => existsSync(path));
export const HAS_POOLER = Boolean(POSTGRES_URL && PGBOUNCER);
export const POOLER_CONNECTIONS = 4;

const killers = new Set();
/** A test worker may end without an "exit" event, so each file ends the poolers that its tests left running. */
export function killPoolers() {
  for (const kill of killers) kill();
  killers.clear();
}
process.on("exit", killPoolers);

/** An empty database behind PgBouncer in transaction mode, where each transaction gets the next connection. */
export async function pooledStorage(serverUrl = POSTGRES_URL) {
  const direct = await postgresStorage(serverUrl);
  const options = unprivileged();
  const url = new URL(direct.url);
  const server = `host=${url.hostname} port=${url.port || 5432}`;
  url.host = `127.0.0.1:${await freePort()}`;
  writeFileSync(join(options.cwd, "users"), `"${url.username}" "${decodeURIComponent(url.password)}"\n`);
  writeFileSync(
    join(options.cwd, "pgbouncer.ini"),
    `[databases]\n* = ${server}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${url.port}\nunix_socket_dir =
auth_type = trust\nauth_file = users\npool_mode = transaction\nserver_round_robin = 1\nserver_login_retry = 1
default_pool_size = ${POOLER_CONNECTIONS}\n`,
  );

  let child;
  const kill = () => child.kill("SIGKILL");
  async function start() {
    child = spawn(PGBOUNCER, ["pgbouncer.ini"], { ...options, stdio: "ignore" });
    for (let polls = 0; !(await sql(url.href, "select").catch(() => {})); polls++) {
      if (polls > 200) throw new Error("PgBouncer did not start");
      await sleep(25);
    }
    // With all its connections open, a statement that relies on a session fails at once.
    await Promise.all(Array.from({ length: POOLER_CONNECTIONS }, () => sql(url.href, "select pg_sleep(0.1)")));
  }
  const stop = () => Promise.all([once(child, "exit"), kill()]);
  killers.add(kill);
  await start();

  return {
    env: { DATABASE_URL: url.href },
    url: direct.url,
    restart: () => stop().then(start),
    async drop() {
      await stop();
      killers.delete(kill);
      rmSync(options.cwd, { recursive: true });
      await direct.drop();
    },
  };
}
