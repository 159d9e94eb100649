import { postgresStorage, sql } from "../test/support/storage.ts";
import { NAMES, type Name, startContender } from "./contender.ts";
import { type Measurement, quantile } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { created, mixed } from "./workload.ts";

const LOADS = {
  "user.created, 64 connections": { make: () => created(20_000), connections: 64 },
  "user.created, 1 connection": { make: () => created(2000), connections: 1 },
  "mixed, 64 connections": { make: () => mixed(10_000), connections: 64 },
  "mixed, 1 connection": { make: () => mixed(1000), connections: 1 },
};

/** In each round every receiver gets a new process and an empty database, a warm-up, and then the four loads. */
export async function compare(serverUrl: string): Promise<void> {
  const names = NAMES.filter((name) => process.env.BENCH_ONLY?.includes(name) ?? true);
  const results: ({ name: Name; load: string } & Measurement)[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      const storage = await postgresStorage(serverUrl);
      const contender = await startContender(name, storage.url);
      await contender.measure(mixed(3000), 64);
      await contender.measure(created(7000), 64);
      for (const [load, { make, connections }] of Object.entries(LOADS)) {
        await sql(serverUrl, "checkpoint");
        results.push({ name, load, ...(await contender.measure(make(), connections)) });
      }
      await contender.stop();
      await storage.drop();
    }
  }

  const all = (name: Name, load: string, field: keyof Measurement): number[] =>
    results.flatMap((result) => (result.name === name && result.load === load ? result[field] : []));
  const median = (...args: Parameters<typeof all>): number => quantile(all(...args), 0.5);
  const ratio = (other: Name, load: string, field: keyof Measurement): number =>
    median("rosterd", load, field) / median(other, load, field);

  for (const load of Object.keys(LOADS)) {
    printTable(load, [
      ["Receiver", "Events/s", "Slowest round", "Fastest round", "Median ms", "p99 ms"],
      ...names.map((name) => {
        const rates = all(name, load, "perSecond");
        return [
          name,
          quantile(rates, 0.5),
          Math.min(...rates),
          Math.max(...rates),
          median(name, load, "p50"),
          median(name, load, "p99"),
        ];
      }),
    ]);
  }
  const [busy = "", alone = "", varied = ""] = Object.keys(LOADS);
  const byRound = (other: Name): number[] =>
    all(other, busy, "perSecond").map((rate, round) => (all("rosterd", busy, "perSecond")[round] ?? 0) / rate);
  printTable(`${busy}: Rosterd's events/s, round by round`, [
    ["Against", ...byRound("rosterd").map((_, round) => `Round ${round + 1}`)],
    ["recipe", ...byRound("recipe")],
    ["careful", ...byRound("careful")],
  ]);
  console.log();
  printTarget("events/s against recipe", ratio("recipe", busy, "perSecond"), "at least", 1.8);
  printTarget("mixed events/s against recipe", ratio("recipe", varied, "perSecond"), "at least", 1.5);
  printTarget("events/s against careful", ratio("careful", busy, "perSecond"), "at least", 2.2);
  printTarget("p99 against recipe", ratio("recipe", busy, "p99"), "at most", 1);
  printTarget("median on one connection against recipe", ratio("recipe", alone, "p50"), "at most", 2.5);
}
