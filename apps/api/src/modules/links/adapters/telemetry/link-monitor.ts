import type { ObservableCallback } from "@opentelemetry/api";
import { meter, withinTimeLimit } from "@rosterd/kernel";

export interface LinkMonitor {
  /** Says that the number of problems may have changed. */
  touch(): void;
  /** Returns the function that ends it. */
  observe(): () => void;
}

export function createLinkMonitor({ list }: { list(): Promise<{ table: string; problems: number }[]> }): LinkMonitor {
  const gauge = meter().createObservableGauge("rosterd.link.problems", {
    description: "Rows that a linked table has refused",
  });
  const counts = new Map<string, number>();
  let isTouched = true;

  function touch(): void {
    isTouched = true;
  }

  async function refresh(): Promise<void> {
    // A scrape must not keep a database awake when nothing has happened.
    if (!isTouched && [...counts.values()].every((count) => count === 0)) return;
    isTouched = false;
    const links = await list();
    // A gauge keeps its last value, which for an unlinked table would hold an alert for ever.
    for (const table of counts.keys()) counts.set(table, 0);
    for (const { table, problems } of links) counts.set(table, problems);
  }

  const collect: ObservableCallback = async (result) => {
    await withinTimeLimit(1000, "The database is slow", undefined, refresh).catch(touch);
    for (const [table, count] of counts) result.observe(count, { table });
  };

  return {
    touch,
    observe() {
      gauge.addCallback(collect);
      return () => gauge.removeCallback(collect);
    },
  };
}
