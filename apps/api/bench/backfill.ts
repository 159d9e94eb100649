import { setTimeout as sleep } from "node:timers/promises";
import { startClerk } from "../test/support/clerk.ts";
import { createClient } from "../test/support/client.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { quantile } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { user } from "./workload.ts";

async function backfillOnce(
  serverUrl: string,
  size: number,
): Promise<{ size: number; perSecond: number; peakMb: number }> {
  const clerk = await startClerk();
  for (let n = 0; n < size; n++) clerk.add("users", user(`user_${n}`, 1_700_000_000_000 + n));
  const storage = await postgresStorage(serverUrl);
  const contender = await startContender("rosterd", storage.url, clerk.env);
  const client = createClient(contender.url);

  let { body: run } = await client.admin("/v1/sync-runs", { json: { mode: "backfill" } });
  for (let polls = 0; !run.finishedAt && polls < 1200; polls++)
    run = await sleep(250).then(async () => (await client.admin(`/v1/sync-runs/${run.id}`)).body);
  const [{ count }] = await sql(storage.url, "select count(*)::int from rosterd.users");
  if (run.status !== "succeeded" || count !== size)
    throw new Error(`Void: the backfill is ${run.status} with ${count} users`);

  const result = {
    size,
    perSecond: (size * 1000) / (Date.parse(run.finishedAt) - Date.parse(run.startedAt)),
    peakMb: contender.peakMb(),
  };
  await contender.stop();
  await storage.drop();
  clerk.close();
  return result;
}

/** From a stand-in for Clerk's API on loopback, with the rate limit off. */
export async function backfill(serverUrl: string): Promise<void> {
  const sizes = [10_000, 100_000];
  const results: Awaited<ReturnType<typeof backfillOnce>>[] = [];
  for (let round = 0; round < ROUNDS; round++)
    for (const size of sizes) results.push(await backfillOnce(serverUrl, size));
  const median = (size: number, field: "perSecond" | "peakMb"): number =>
    quantile(
      results.flatMap((result) => (result.size === size ? result[field] : [])),
      0.5,
    );

  printTable("backfill", [
    ["Users", "Users/s", "Peak MB"],
    ...sizes.map((size) => [size, median(size, "perSecond"), median(size, "peakMb")]),
  ]);
  console.log();
  printTarget("users/s", median(100_000, "perSecond"), "at least", 3000);
  printTarget("peak at 100,000 against 10,000", median(100_000, "peakMb") / median(10_000, "peakMb"), "at most", 1.25);
}
