import { setTimeout as sleep } from "node:timers/promises";
import { restored } from "../test/support/releases.ts";
import { seedUsers } from "../test/support/seed.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { printTable, printTarget } from "./report.ts";

const USERS = 1_000_000;
const MEMBERSHIPS = `
  insert into rosterd.memberships (id, organization_id, identity_provider_user_id, role, created_at, updated_at, version)
  select 'orgmem_' || identity_provider_user_id, 'org_' || left(email, 4), identity_provider_user_id, 'org:member', now(), now(),
         '001700000000000:001700000000000:msg'
  from rosterd.users`;

/** Migrates a release's tables while another connection keeps writing to the users. */
async function longestWaitMs(serverUrl: string, release: string): Promise<number> {
  const storage = await restored(
    () => postgresStorage(serverUrl),
    release,
    (query) => query("truncate rosterd.users, rosterd.sync_runs, rosterd_jobs.job cascade"),
  );
  // Each with an external id and a phone number: the worst case for the indexes that are built.
  await seedUsers(storage.url, USERS, "{}", 1);
  await sql(storage.url, MEMBERSHIPS);
  await sql(storage.url, "vacuum analyze");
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
  return longestMs;
}

export async function upgrade(serverUrl: string): Promise<void> {
  const waits: [release: string, ms: number][] = [];
  for (const release of ["0.1.0", "0.2.0"]) waits.push([release, await longestWaitMs(serverUrl, release)]);
  printTable("an upgrade with 1,000,000 users, memberships and deliveries", [
    ["From", "Longest wait of a write, ms"],
    ...waits,
  ]);
  console.log();
  for (const [release, ms] of waits)
    printTarget(`seconds for which writes wait, from ${release}`, ms / 1000, "at most", 3);
}
