import type { Refusal } from "../../domain/diagnosis.ts";

type Hour = { hour: string } & Record<"applied" | "stale" | "ignored" | "failed", number>;

export interface Counts {
  totals: Record<string, number>;
  hours: Hour[];
}

export interface Status extends Counts {
  lastDeliveryAt: string | null;
  lagMs: number | null;
  refusals: Refusal[];
}

export interface StatusDependencies {
  /** By the name of the total. */
  counters: Record<string, () => Promise<number>>;
  deliveries: {
    countByHour(): Promise<Hour[]>;
    latest(): Promise<Pick<Status, "lastDeliveryAt" | "lagMs">>;
    recentRefusals(): Refusal[];
  };
  cache: { get(key: string, load: () => Promise<Counts>): Promise<Counts>; delete(key: string): void };
}

export type GetStatus = () => Promise<Status>;

const CHEAP_TO_COUNT = 1000;

function rowsIn({ totals, hours }: Counts): number {
  const deliveries = hours.map(({ applied, stale, ignored, failed }) => applied + stale + ignored + failed);
  return [...Object.values(totals), ...deliveries].reduce((sum, rows) => sum + rows, 0);
}

export function createGetStatusUseCase({ counters, deliveries, cache }: StatusDependencies): GetStatus {
  // One after another: each may scan a table, and deliveries need the connections.
  async function count(): Promise<Counts> {
    const totals: Counts["totals"] = {};
    for (const [name, counter] of Object.entries(counters)) totals[name] = await counter();
    return { totals, hours: await deliveries.countByHour() };
  }

  // A small mirror is counted every time, so that someone who is trying Rosterd sees each change at once.
  async function recentCounts(): Promise<Counts> {
    const counts = await cache.get("counts", count);
    if (rowsIn(counts) < CHEAP_TO_COUNT) cache.delete("counts");
    return counts;
  }

  return async () => ({
    ...(await recentCounts()),
    ...(await deliveries.latest()),
    refusals: deliveries.recentRefusals(),
  });
}
