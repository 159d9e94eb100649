import { distantStorage } from "../test/support/relay.ts";
import { sql } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { quantile } from "./load.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";
import { created, joining, mixed } from "./workload.ts";

const SHAPES = { "user.created": created, "memberships of one organization": joining };

/** `targets` are Rosterd's events/s against the recipe's, in the order of the shapes. */
const PLACES = [
  { place: "local", delayMs: 0, events: 15_000, targets: [1.8, 1.2] },
  { place: "replies 2 ms late", delayMs: 2, events: 10_000, targets: [1.5, 1.2] },
  { place: "replies 20 ms late", delayMs: 20, events: 2000, targets: [2, 2] },
];

/** On 64 connections. Each receiver is warmed up on a near database, and a local one is reached without the relay. */
export async function distance(serverUrl: string): Promise<void> {
  const names = ["recipe", "rosterd"] as const;
  const rates = new Map<string, number[]>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const places of [PLACES.slice(0, 1), PLACES.slice(1)]) {
      for (const name of round % 2 ? names.toReversed() : names) {
        const storage = await distantStorage(0, serverUrl);
        const contender = await startContender(name, storage.url, places[0]?.delayMs ? storage.env : {});
        await contender.measure(mixed(3000), 64);
        await contender.measure(created(7000), 64);
        for (const { place, delayMs, events } of places) {
          storage.relay.delayMs = delayMs;
          for (const [shape, make] of Object.entries(SHAPES)) {
            await sql(serverUrl, "checkpoint");
            const key = [name, shape, place].join();
            rates.set(key, [...(rates.get(key) ?? []), (await contender.measure(make(events), 64)).perSecond]);
          }
        }
        await contender.stop();
        await storage.drop();
      }
    }
  }

  const cells = Object.keys(SHAPES).flatMap((shape, index) =>
    PLACES.map(({ place, targets }) => {
      const [recipe = [], rosterd = []] = names.map((name) => rates.get([name, shape, place].join()));
      const [theirs, ours] = [quantile(recipe, 0.5), quantile(rosterd, 0.5)];
      const rounds = rosterd.map((rate, round) => rate / (recipe[round] ?? 0));
      return { what: `${shape}, ${place}`, theirs, ours, rounds, target: targets[index] ?? 0 };
    }),
  );
  printTable("near and far, 64 connections, events/s", [
    ["Load", "recipe", "Rosterd", "Ratio", "Worst round", "Best round"],
    ...cells.map((c) => [c.what, c.theirs, c.ours, c.ours / c.theirs, Math.min(...c.rounds), Math.max(...c.rounds)]),
  ]);
  console.log();
  for (const { what, ours, theirs, target } of cells) printTarget(what, ours / theirs, "at least", target);
}
