import type { Refusal } from "../../domain/diagnosis.ts";

type Total = "users" | "organizations" | "memberships" | "failedDeliveries" | "deadJobs";
type Hour = { hour: string } & Record<"applied" | "stale" | "ignored" | "failed", number>;

export interface Counts {
  totals: Record<Total, number>;
  hours: Hour[];
}

export interface Status extends Counts {
  lastDeliveryAt: string | null;
  lagMs: number | null;
  refusals: Refusal[];
}

export interface StatusDependencies {
  counters: Record<Total, () => Promise<number>>;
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
    const totals = {} as Counts["totals"];
    for (const [name, counter] of Object.entries(counters)) totals[name as Total] = await counter();
    return { totals, hours: await deliveries.countByHour() };
  }

  return async () => ({
    ...(await cache.get("counts", count)),
    ...(await deliveries.latest()),
    refusals: deliveries.recentRefusals(),
  });
}
