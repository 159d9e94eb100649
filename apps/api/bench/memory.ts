import { postgresStorage } from "../test/support/storage.ts";
import { startContender } from "./contender.ts";
import { printTable, printTarget } from "./report.ts";
import { mixed } from "./workload.ts";

const EVENTS = 30_000;

/** The kernel's high-water mark for one process, after a load and after ten times as much. */
export async function memory(serverUrl: string): Promise<void> {
  const storage = await postgresStorage(serverUrl);
  const contender = await startContender("rosterd", storage.url);
  const peaks = [contender.peakMb()];
  for (let part = 0; part < 10; part++) {
    await contender.measure(mixed(EVENTS), 64);
    peaks.push(contender.peakMb());
  }
  await contender.stop();
  await storage.drop();

  const [, first = 0] = peaks;
  const last = peaks.at(-1) ?? 0;
  printTable("memory, mixed, 64 connections", [
    ["Events", "Peak MB"],
    ...[0, 1, 5, 10].map((parts) => [parts * EVENTS, peaks[parts] ?? 0]),
  ]);
  console.log();
  printTarget("peak MB", last, "at most", 300);
  printTarget("peak after ten times the events", last / first, "at most", 1.1);
}
