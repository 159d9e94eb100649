import { SESSION_ENV, sessionToken, startClerk } from "../test/support/clerk.ts";
import { postgresStorage } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { quantile, sendRequests } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { created } from "./workload.ts";

const USERS = 2000;
const USES = 10;
/** So many users are active at once, so a token's uses are spread out. */
const ACTIVE = 200;

function requestsOf(userIds: string[], tag: string): Buffer[] {
  const each = userIds.map((id) =>
    Buffer.from(
      `GET /v1/me HTTP/1.1\r\nhost: x\r\nauthorization: Bearer ${sessionToken(id, { sid: `sess_${tag}${id}` })}\r\n\r\n`,
    ),
  );
  const groups = Array.from({ length: each.length / ACTIVE }, (_, n) => each.slice(n * ACTIVE, (n + 1) * ACTIVE));
  return groups.flatMap((group) => Array.from({ length: USES }, () => group).flat());
}

/** `GET /v1/me` against `clerkPlugin` and one select, both with the PEM key, on 64 connections. */
export async function me(serverUrl: string): Promise<void> {
  const clerk = await startClerk();
  const env = {
    ...SESSION_ENV,
    ...clerk.env,
    CLERK_PUBLISHABLE_KEY: `pk_test_${btoa("example.com$")}`,
    CLERK_TELEMETRY_DISABLED: "1",
  };
  const rates = { recipe: [] as number[], rosterd: [] as number[] };
  const names = ["recipe", "rosterd"] as const;
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      const storage = await postgresStorage(serverUrl);
      const contender = await startContender(name, storage.url, env);
      const users = created(USERS);
      await contender.measure(users, 64);
      const ids = users.deliveries.map(({ body }): string => JSON.parse(body).data.id);
      await sendRequests(contender.url, requestsOf(ids.slice(0, USERS / 2), "warm"), 64);
      rates[name].push((await sendRequests(contender.url, requestsOf(ids, "timed"), 64)).perSecond);
      await contender.stop();
      await storage.drop();
    }
  }
  clerk.close();
  printTable("GET /v1/me, each token used ten times", [
    ["Server", "Requests/s", "Slowest round", "Fastest round"],
    ...names.map((name) => [name, quantile(rates[name], 0.5), Math.min(...rates[name]), Math.max(...rates[name])]),
  ]);
  console.log();
  printTarget("requests/s against recipe", quantile(rates.rosterd, 0.5) / quantile(rates.recipe, 0.5), "at least", 1.5);
}
