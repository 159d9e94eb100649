import { randomInt } from "node:crypto";
import { explainReads, seededUserId, seedUsers } from "../test/support/seed.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { quantile } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { delivery, mixed, user } from "./workload.ts";

/** The mixed load on a small and a large mirror. Its updates, memberships and deletes hit stored users at random. */
export async function scale(serverUrl: string): Promise<void> {
  const mirrors = [];
  for (const size of [100_000, 1_000_000]) {
    const storage = await postgresStorage(serverUrl);
    await (await startContender("rosterd", storage.url)).stop();
    await seedUsers(storage.url, size, delivery("user.created", user("user_seed")).body);
    // Or they would be taken for an earlier release's, and read again during the rounds.
    await sql(storage.url, "truncate rosterd.deliveries_left");
    mirrors.push({ size, storage, rates: [] as number[] });
  }

  for (let round = 0; round < ROUNDS; round++) {
    for (const { size, storage, rates } of round % 2 ? mirrors.toReversed() : mirrors) {
      const load = (count: number) => mixed(count, () => seededUserId(1 + randomInt(size)));
      const contender = await startContender("rosterd", storage.url);
      await sql(serverUrl, "checkpoint");
      await contender.measure(load(10_000), 64);
      rates.push((await contender.measure(load(20_000), 64)).perSecond);
      await contender.stop();
    }
  }

  const [small = 0, large = 0] = mirrors.map(({ rates }) => quantile(rates, 0.5));
  printTable("mixed, 64 connections, on a full mirror", [
    ["Users and deliveries stored", "Events/s", "Slowest round", "Fastest round"],
    ...mirrors.map(({ size, rates }) => [size, quantile(rates, 0.5), Math.min(...rates), Math.max(...rates)]),
  ]);
  const plans = await explainReads(mirrors[1]?.storage.url, 1_000_000);
  printTable("reads at 1,000,000 users", [
    ["Read", "Indexes", "ms"],
    ...plans.map(({ read, indexes, ms }) => [read, indexes.join(", ") || "none", ms]),
  ]);
  console.log();
  printTarget("events/s at 1,000,000 against 100,000", large / small, "at least", 0.8);
  for (const { storage } of mirrors) await storage.drop();
}
