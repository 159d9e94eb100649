import { join } from "node:path";
import { BASE_ENV, quickHeaders, WEBHOOK_PATH } from "../test/support/client.ts";
import { launch, peakMb } from "../test/support/service.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { created, type Delivery } from "./workload.ts";

type Name = "recipe" | "library";
type Sample = [ms: number, mb: number];

/** From the spawn of a process to the answer to its first delivery. */
async function startCold(name: Name, env: Record<string, string>): Promise<Sample> {
  const { id, body } = created(1).deliveries[0] as Delivery;
  const delivery = { method: "POST", body, headers: quickHeaders(body, id) };
  const [file, ...args] = name === "recipe" ? ["baseline.ts", "recipe"] : ["first-delivery.ts"];
  const began = performance.now();
  const run = launch([join(import.meta.dirname, file), ...args], {
    ...BASE_ENV,
    ...env,
    DELIVERY: JSON.stringify(delivery),
  });
  const [, said] = await new Promise<RegExpExecArray>((resolve, reject) => {
    run.child.stdout.on("data", () => {
      const found = /(?:listening on|answered) (\S+)\n/.exec(run.stdout);
      if (found) resolve(found);
    });
    run.exited.then(() => reject(new Error(`Void: ${name} ended: ${run.stderr}`)));
  });
  const status = name === "recipe" ? (await fetch(said + WEBHOOK_PATH, delivery)).status : Number(said);
  const sample: Sample = [performance.now() - began, peakMb(run.child)];
  await run.stop();
  if (status !== 200) throw new Error(`Void: ${name} answered ${status}`);
  return sample;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

export async function cold(serverUrl: string): Promise<void> {
  const storages = { recipe: await postgresStorage(serverUrl), library: await postgresStorage(serverUrl) };
  const samples: Record<Name, Sample[]> = { recipe: [], library: [] };
  const starts = 3 * ROUNDS;
  // The first start of each makes its tables, and is not counted.
  for (let round = 0; round <= starts; round++) {
    for (const name of ["recipe", "library"] as const) {
      const sample = await startCold(name, {
        ...storages[name].env,
        NODE_ENV: "production",
        BENCH_HAS_TABLES: round ? "1" : "",
      });
      if (round > 0) samples[name].push(sample);
    }
  }
  for (const { url, drop } of Object.values(storages)) {
    if ((await sql(url, "select from rosterd.users")).length !== starts + 1) throw new Error("Void: a user is missing");
    await drop();
  }
  const medians = (name: Name): Sample => [
    median(samples[name].map(([ms]) => ms)),
    median(samples[name].map(([, mb]) => mb)),
  ];
  const [recipe, library] = [medians("recipe"), medians("library")];
  printTable(`cold start to the first answer, median of ${starts}`, [
    ["", "ms", "Peak MB"],
    ["recipe", ...recipe],
    ["library", ...library],
  ]);
  console.log();
  printTarget("cold start, library / recipe", library[0] / recipe[0], "at most", 2);
  printTarget("its memory, library / recipe", library[1] / recipe[1], "at most", 2);
}
