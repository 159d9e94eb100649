import { setTimeout as sleep } from "node:timers/promises";
import { from010 } from "../test/support/releases.ts";
import { seedUsers } from "../test/support/seed.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { printTable, printTarget } from "./report.ts";

const USERS = 1_000_000;

/** Migrates release 0.1.0's tables while another connection keeps writing to the users. */
export async function upgrade(serverUrl: string): Promise<void> {
  const storage = await from010(() => postgresStorage(serverUrl), []);
  // Each with an external id and a phone number: the worst case for the indexes that are built.
  await seedUsers(storage.url, USERS, "{}", 1);
  let [isStarted, longestMs] = [false, 0];
  const starting = startContender("rosterd", storage.url).finally(() => {
    isStarted = true;
  });
  for (let n = 0; !isStarted; n++) {
    const startedAt = performance.now();
    await sql(storage.url, "insert into rosterd.users (id, identity_provider_user_id) values ($1, $1)", [
      `writer_${n}`,
    ]);
    longestMs = Math.max(longestMs, performance.now() - startedAt);
    await sleep(10);
  }
  await (await starting).stop();
  await storage.drop();
  printTable("an upgrade from 0.1.0", [
    ["Users and deliveries", "Longest wait of a write, ms"],
    [USERS, longestMs],
  ]);
  console.log();
  printTarget("seconds for which writes are blocked", longestMs / 1000, "at most", 3);
}
