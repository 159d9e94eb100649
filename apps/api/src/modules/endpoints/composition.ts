import type { Database, JobQueue } from "@rosterd/database";
import { type Lifecycle, withSpan } from "@rosterd/kernel";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { FeedReader } from "#shared/application/feed.ts";
import { isLinkLocal } from "./adapters/http/link-local.ts";
import { endpointsRoutes } from "./adapters/http/routes.ts";
import { createSender } from "./adapters/http/sender.ts";
import { createEndpointRepository } from "./adapters/postgres/endpoint-repository.ts";
import { endpointsMigrations } from "./adapters/postgres/migrations.ts";
import { createOutboxStore, DUE_ENDPOINTS } from "./adapters/postgres/outbox-store.ts";
import { createEndpointMonitor } from "./adapters/telemetry/endpoint-monitor.ts";
import { createAdvanceOutboxUseCase } from "./application/use-cases/advance-outbox.ts";
import { createDispatchUseCase } from "./application/use-cases/dispatch.ts";
import { createManageEndpoints } from "./application/use-cases/manage-endpoints.ts";

export const endpointsSchema: ModuleSchema = { migrations: endpointsMigrations };

interface Dependencies {
  database: Database;
  jobs: JobQueue;
  lifecycle: Pick<Lifecycle, "onShutdown">;
  feed: FeedReader;
  setAsideSeconds: number;
  version: string;
}

export interface EndpointsModule extends BuiltInModule {
  /** Says that the feed has a new change. */
  wake(): void;
}

export function createEndpointsModule({
  database,
  jobs,
  lifecycle,
  feed,
  setAsideSeconds,
  version,
}: Dependencies): EndpointsModule {
  const endpoints = createEndpointRepository(database);
  const store = createOutboxStore(database);
  const monitor = createEndpointMonitor(endpoints);
  const send = createSender(`Rosterd/${version}`);
  const advance = createAdvanceOutboxUseCase({
    store,
    feed,
    setAsideAfterMs: setAsideSeconds * 1000,
    onSaved: monitor.onSaved,
  });
  const dispatch = createDispatchUseCase({ store, feed, advance, send });

  // Most installations have no endpoint, so an instance that has seen none asks less often after a change.
  let checkWithinMs = 1000;
  function wake(): void {
    monitor.touch();
    queue.checkDue(checkWithinMs);
  }
  function wakeSooner(): void {
    checkWithinMs = 100;
    wake();
  }
  function onChanged(): void {
    queue.wake();
    wakeSooner();
  }

  const queue = jobs.define({
    name: "send-to-endpoints",
    ...DUE_ENDPOINTS,
    concurrency: "one-overall",
    retryLimit: 100_000,
    retryDelaySeconds: 1,
    maxRetryDelaySeconds: 3,
    handle: (_data, { signal }): Promise<void> =>
      withSpan("endpoints.dispatch", () => dispatch(signal), { from: {} }).finally(wakeSooner),
  });

  return {
    routes: endpointsRoutes(createManageEndpoints({ endpoints, feed, send, isLinkLocal, onChanged })),
    async prepare() {
      const stop = monitor.observe();
      lifecycle.onShutdown(async () => stop());
    },
    wake,
  };
}
