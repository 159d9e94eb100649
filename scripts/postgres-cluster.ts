// A throwaway PostgreSQL on loopback, with default durability. Run as a program, it wraps a command:
//   node scripts/postgres-cluster.ts npm test
import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statfsSync,
} from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Cluster {
  url: string;
  /** Its data folder, which holds its configuration. */
  folder: string;
  /** The postmaster's process id. */
  pid(): number;
  start(): void;
  stop(mode: "fast" | "immediate"): void;
  destroy(): void;
}

export async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Debian keeps the server's programs off PATH. */
export function postgresProgram(name: string): string {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : [];
  return versions.map((version) => join(debian, version, "bin", name)).find(existsSync) ?? name;
}

/** PostgreSQL and PgBouncer refuse to run as root. This gives a folder, and the options to spawn them with. */
export function unprivileged(parent = tmpdir()): { cwd: string; uid?: number; gid?: number } {
  const cwd = mkdtempSync(join(parent, "rosterd-pg-"));
  if (process.getuid?.() !== 0) return { cwd };
  const [uid = 0, gid = 0] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "postgres"])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

/** A folder in memory, if the machine has room there. Tests make hundreds of databases, and none needs a disk. */
export function quickFolder(): string {
  const { bavail, bsize } = existsSync("/dev/shm") ? statfsSync("/dev/shm") : { bavail: 0, bsize: 0 };
  return bavail * bsize > 4e9 ? "/dev/shm" : tmpdir();
}

export async function startCluster(parent = tmpdir()): Promise<Cluster> {
  const options = unprivileged(parent);
  const folder = options.cwd;
  const data = join(folder, "data");
  const port = await freePort();
  const run = (program: string, ...args: string[]): void =>
    void execFileSync(postgresProgram(program), args, { ...options, stdio: "pipe" });

  run("initdb", "-D", data, "-U", "postgres", "--auth=trust", "--encoding=UTF8", "--locale=C.UTF-8", "--no-sync");
  const settings = `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nmax_connections = 300\n`;
  appendFileSync(join(data, "postgresql.conf"), settings);
  const cluster: Cluster = {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    folder: data,
    pid: () => Number.parseInt(readFileSync(join(data, "postmaster.pid"), "utf8"), 10),
    start: () => run("pg_ctl", "-D", data, "-l", join(folder, "log"), "-w", "start"),
    stop: (mode) => run("pg_ctl", "-D", data, "-m", mode, "-w", "stop"),
    destroy() {
      if (existsSync(join(data, "postmaster.pid"))) cluster.stop("immediate");
      rmSync(folder, { recursive: true, force: true });
    },
  };
  cluster.start();
  return cluster;
}

if (import.meta.main) {
  const [command = "", ...args] = process.argv.slice(2);
  const cluster = await startCluster(quickFolder());
  // The command gets a terminal's signals too. This process stays to clean up.
  process.on("SIGINT", () => {});
  const { status } = spawnSync(command, args, {
    stdio: "inherit",
    env: { ...process.env, TEST_DATABASE_URL: cluster.url },
  });
  cluster.destroy();
  process.exitCode = status ?? 1;
}
