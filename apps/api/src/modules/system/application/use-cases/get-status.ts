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
  cache: { get(key: string, load: () => Promise<Counts>): Promise<Counts> };
}

export type GetStatus = () => Promise<Status>;

export function createGetStatusUseCase({ counters, deliveries, cache }: StatusDependencies): GetStatus {
  // One after another: each may scan a table, and deliveries need the connections.
  async function count(): Promise<Counts> {
    const totals: Counts["totals"] = {};
    for (const [name, counter] of Object.entries(counters)) totals[name] = await counter();
    return { totals, hours: await deliveries.countByHour() };
  }

  return async () => ({
    ...(await cache.get("counts", count)),
    ...(await deliveries.latest()),
    refusals: deliveries.recentRefusals(),
  });
}
