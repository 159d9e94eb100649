import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { userLink, userTableSql } from "../test/support/linked-table.ts";
import { seededUserId, seedUsers } from "../test/support/seed.ts";
import { CLI, launch, peakMb } from "../test/support/service.ts";
import { postgresStorage, scratchFolder, sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { type Measurement, quantile, sendLoad } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { created } from "./workload.ts";

const scaled = (count: number): number => Math.ceil(count * Number(process.env.BENCH_SCALE ?? 1));
const RECEIVERS = ["recipe", "rosterd", "rosterd with a link"] as const;

async function countRows(url: string, table: string): Promise<number> {
  return (await sql(url, `select count(*)::int from ${table}`))[0].count;
}

/** Runs `rosterd link`, and gives its report, its time and its peak memory. */
async function runLink(
  url: string,
  ...flags: string[]
): Promise<{ report: Record<string, number>; seconds: number; mb: number }> {
  const file = join(scratchFolder(), "link.json");
  writeFileSync(file, JSON.stringify(userLink()));
  const startedAt = performance.now();
  const run = launch([CLI, "link", "--file", file, "--json", ...flags], { DATABASE_URL: url });
  let mb = 0;
  const watch = setInterval(() => {
    try {
      mb = peakMb(run.child);
    } catch {
      // The process has just ended.
    }
  }, 100);
  const code = await run.exited.finally(() => clearInterval(watch));
  if (code !== 0) throw new Error(`Void: rosterd link exited with ${code}: ${run.stderr}`);
  return { report: JSON.parse(run.stdout).report, seconds: (performance.now() - startedAt) / 1000, mb };
}

/** `user.created` with a linked table, against the hand-written handler and against Rosterd with no link. */
export async function linked(serverUrl: string): Promise<void> {
  const results: { receiver: string; busy: Measurement; alone: Measurement }[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const receiver of round % 2 ? RECEIVERS.toReversed() : RECEIVERS) {
      const { url, drop } = await postgresStorage(serverUrl);
      const hasLink = receiver === "rosterd with a link";
      const contender = await startContender(hasLink ? "rosterd" : receiver, url);
      if (hasLink) await sql(url, userTableSql()).then(() => runLink(url, "--apply"));
      await contender.measure(created(scaled(10_000)), 64);
      await sql(serverUrl, "checkpoint");
      const busy = await contender.measure(created(scaled(20_000)), 64);
      results.push({ receiver, busy, alone: await contender.measure(created(scaled(2000)), 1) });
      if (hasLink && (await countRows(url, '"User"')) !== (await countRows(url, "rosterd.users"))) {
        throw new Error("Void: the linked table lacks rows");
      }
      await contender.stop();
      await drop();
    }
  }
  const median = (receiver: string, load: "busy" | "alone", field: keyof Measurement): number =>
    quantile(
      results.flatMap((result) => (result.receiver === receiver ? result[load][field] : [])),
      0.5,
    );
  printTable("user.created with a linked table", [
    ["Receiver", "Events/s, 64 connections", "p99 ms", "Median ms, 1 connection"],
    ...RECEIVERS.map((name) => [
      name,
      median(name, "busy", "perSecond"),
      median(name, "busy", "p99"),
      median(name, "alone", "p50"),
    ]),
  ]);
  console.log();
  const ratio = median("rosterd with a link", "busy", "perSecond") / median("recipe", "busy", "perSecond");
  printTarget("events/s with a link against recipe", ratio, "at least", 1.2);
}

/** Links a large table in which a tenth of the rows is missing and a tenth is stale, while the app and Clerk go on writing. */
export async function linking(serverUrl: string): Promise<void> {
  const users = scaled(1_000_000);
  const { url, drop } = await postgresStorage(serverUrl);
  const contender = await startContender("rosterd", url);
  await seedUsers(url, users);
  await sql(
    url,
    `${userTableSql()};
     insert into "User" (id, "clerkId", email, name, "updatedAt")
     select id, identity_provider_user_id, email, case when n % 10 = 1 then 'Stale' else first_name || ' ' || last_name end, now()
     from (select *, row_number() over () as n from rosterd.users) numbered where n % 10 <> 0;
     analyze "User"`,
  );

  const rows: (string | number)[][] = [];
  let longestMs = 0;
  for (const flags of [[], ["--apply"]]) {
    let [isRunning, appMs, deliveryMs] = [true, 0, 0];
    const running = runLink(url, ...flags).finally(() => {
      isRunning = false;
    });
    for (let n = 1; isRunning; n++) {
      const startedAt = performance.now();
      await sql(url, 'update "User" set credits = credits + 1 where "clerkId" = $1', [
        seededUserId((n * 7919) % users),
      ]);
      appMs = Math.max(appMs, performance.now() - startedAt);
      deliveryMs = Math.max(deliveryMs, (await sendLoad(contender.url, created(1).deliveries, 1)).p50);
      await sleep(20);
    }
    const { report, seconds, mb } = await running;
    rows.push([flags[0] ?? "the report", report.missing ?? 0, report.stale ?? 0, seconds, mb, appMs, deliveryMs]);
    longestMs = Math.max(longestMs, appMs, deliveryMs);
  }
  if ((await countRows(url, '"User"')) !== (await countRows(url, "rosterd.users")))
    throw new Error("Void: rows are missing");
  await contender.stop();
  await drop();
  printTable(`linking a table of ${users.toLocaleString("en")} users`, [
    ["Run", "Missing", "Stale", "Seconds", "Peak MB", "Longest write of the app, ms", "Longest delivery, ms"],
    ...rows,
  ]);
  console.log();
  printTarget("seconds for which the app or a delivery waits", longestMs / 1000, "at most", 3);
}
