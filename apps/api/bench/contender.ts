import { spawn } from "node:child_process";
import { once } from "node:events";
import { openSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BASE_ENV } from "../test/support/client.ts";
import { CLI, peakMb } from "../test/support/service.ts";
import { scratchFolder, sql } from "../test/support/storage.ts";
import { type Measurement, sendLoad } from "./load.ts";
import type { Workload } from "./workload.ts";

export const NAMES = ["ceiling", "recipe", "careful", "rosterd"] as const;
export type Name = (typeof NAMES)[number];

export interface Contender {
  url: string;
  /** Throws if a delivery was refused, or the rows do not add up. */
  measure(workload: Workload, connections: number): Promise<Measurement>;
  peakMb(): number;
  stop(): Promise<void>;
}

const COUNTED: Record<Name, (keyof Workload["adds"])[]> = {
  ceiling: [],
  recipe: ["users", "memberships"],
  careful: ["users", "memberships", "deliveries"],
  rosterd: ["users", "memberships", "deliveries"],
};

/** A process in production mode with default settings and no flags, whose standard output goes to a file. */
export async function startContender(
  name: Name,
  databaseUrl: string,
  env: Record<string, string> = {},
): Promise<Contender> {
  const cwd = scratchFolder();
  const output = join(cwd, "output");
  const profile = process.env.BENCH_PROFILE_DIR
    ? ["--cpu-prof", `--cpu-prof-dir=${process.env.BENCH_PROFILE_DIR}`]
    : [];
  const args = name === "rosterd" ? [...profile, CLI, "serve"] : [join(import.meta.dirname, "baseline.ts"), name];
  const child = spawn(process.execPath, args, {
    cwd,
    env: {
      ...BASE_ENV,
      NODE_ENV: "production",
      DATABASE_URL: databaseUrl,
      ...env,
    },
    stdio: ["ignore", openSync(output, "w"), "inherit"],
  });
  const exited = once(child, "exit");
  const kill = (): void => void child.kill("SIGKILL");
  process.on("exit", kill);

  let found: string | undefined;
  for (let polls = 0; !found; polls++) {
    if (child.exitCode !== null || polls > 600)
      throw new Error(`${name} did not start: ${readFileSync(output, "utf8")}`);
    found = /listening on (http:\/\/[\d.:]+)/.exec(await sleep(100, readFileSync(output, "utf8")))?.[1];
  }
  const url = found;
  const count = (table: string): Promise<number> =>
    sql(databaseUrl, `select count(*)::int from rosterd.${table}`).then(([row]) => row.count);

  return {
    url,
    async measure({ deliveries, adds }, connections) {
      const before = await Promise.all(COUNTED[name].map(count));
      const measurement = await sendLoad(url, deliveries, connections);
      for (const [index, table] of COUNTED[name].entries()) {
        const added = (await count(table)) - (before[index] ?? 0);
        if (added !== adds[table]) throw new Error(`Void: ${name} added ${added} ${table}, not ${adds[table]}`);
      }
      if (name === "rosterd" && (await count("deliveries where status = 'failed'")) > 0)
        throw new Error("Void: a delivery failed");
      return measurement;
    },
    peakMb: () => peakMb(child),
    async stop() {
      child.kill();
      await exited;
      process.off("exit", kill);
      rmSync(cwd, { recursive: true });
    },
  };
}
