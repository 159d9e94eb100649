import type { BatchObservableCallback } from "@opentelemetry/api";
import { logger, meter, withinTimeLimit } from "@rosterd/kernel";
import type { Endpoint, EndpointRepository } from "../../application/ports/endpoint-repository.port.ts";
import type { Progress, Sendable } from "../../application/ports/outbox-store.port.ts";

export interface EndpointMonitor {
  onSaved(endpoint: Sendable, progress: Progress): void;
  /** Says that the lag may have changed. */
  touch(): void;
  /** Returns the function that ends it. */
  observe(): () => void;
}

/** It names an endpoint by its id, since a URL may hold a secret. */
export function createEndpointMonitor({ list }: Pick<EndpointRepository, "list">): EndpointMonitor {
  const requests = meter().createCounter("rosterd.endpoint.requests", { description: "Changes sent to endpoints" });
  const lag = meter().createObservableGauge("rosterd.endpoint.lag", {
    unit: "s",
    description: "Age of the oldest change that an endpoint has yet to take",
  });
  const setAside = meter().createObservableGauge("rosterd.endpoint.set_aside", {
    description: "Changes that an endpoint kept refusing",
  });
  let known: Endpoint[] = [];
  let isTouched = true;

  async function refresh(): Promise<void> {
    // A scrape must not keep a database awake that has nothing to send.
    if (!isTouched && known.every((each) => each.lagSeconds + each.setAside === 0)) return;
    isTouched = false;
    const before = known;
    known = (await list({ limit: 1000 })).items;
    // A gauge keeps its last value, which for a deleted endpoint would hold an alert for ever.
    for (const old of before)
      if (!known.some(({ id }) => id === old.id)) known.push({ ...old, lagSeconds: 0, setAside: 0 });
  }

  const collect: BatchObservableCallback = async (result) => {
    await withinTimeLimit(1000, "The database is slow", undefined, refresh).catch(touch);
    for (const endpoint of known) {
      result.observe(lag, endpoint.lagSeconds, { endpoint: endpoint.id });
      result.observe(setAside, endpoint.setAside, { endpoint: endpoint.id });
    }
  };

  function touch(): void {
    isTouched = true;
  }

  return {
    touch,
    observe() {
      meter().addBatchObservableCallback(collect, [lag, setAside]);
      return () => meter().removeBatchObservableCallback(collect, [lag, setAside]);
    },
    onSaved({ id: endpoint, pausedBecause: wasPaused }, { delivered, saved, pausedBecause, lastError: problem }) {
      touch();
      const failed = saved.filter(({ attempts }) => attempts > 0);
      requests.add(delivered.length, { endpoint, outcome: "delivered" });
      requests.add(failed.length, { endpoint, outcome: "failed" });
      if (failed.length > 0) logger.warn({ endpoint, failed: failed.length, problem }, "endpoint.retrying");
      for (const { id, setAsideAt, error } of failed)
        if (setAsideAt) logger.error({ endpoint, changeId: id, problem: error }, "endpoint.change.set_aside");
      if (pausedBecause && !wasPaused) logger.error({ endpoint, because: pausedBecause, problem }, "endpoint.paused");
    },
  };
}
