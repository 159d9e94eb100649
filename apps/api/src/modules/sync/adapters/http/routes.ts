import { IdParamsSchema, PageOf, PageQuerySchema } from "@rosterd/contracts/common";
import { StartSyncRunRequestSchema, type SyncRunResponse, SyncRunResponseSchema } from "@rosterd/contracts/sync";
import { ConflictResponseSchema } from "@rosterd/contracts/system";
import { NotFoundError } from "@rosterd/kernel";
import type { Routes } from "#shared/adapters/http.ts";
import { strictFilters } from "#shared/adapters/lists.ts";
import type { SyncRunRepository } from "../../application/ports/sync-run-repository.port.ts";
import type { StartRun } from "../../application/use-cases/start-run.ts";
import { countsByKind, countsOf, skippedOf } from "../../domain/run-report.ts";
import { type SyncRun, stepOf } from "../../domain/sync-run.ts";

const tags = ["Sync"];
const config = { access: "admin" } as const;

interface Dependencies {
  kinds: string[];
  /** Those that make up `counts`. */
  coreKinds: string[];
  startRun: StartRun;
  runs: Pick<SyncRunRepository, "find" | "list">;
}

function present(run: SyncRun, { kinds, coreKinds }: Dependencies): SyncRunResponse {
  const { samples, total } = run.progress;
  const step = run.status === "running" ? stepOf(run, kinds) : undefined;
  return {
    ...run,
    counts: countsOf(run.progress, coreKinds),
    kinds: countsByKind(run.progress, kinds),
    skipped: skippedOf(run.progress, kinds),
    samples,
    total,
    step: step ? `${step.action} ${step.kind}` : null,
  };
}

export function syncRoutes(dependencies: Dependencies): Routes {
  const { startRun, runs } = dependencies;
  return async (app) => {
    app.post(
      "/v1/sync-runs",
      {
        config,
        schema: {
          operationId: "startSyncRun",
          summary: "Queue a backfill, a check or a repair",
          tags,
          body: StartSyncRunRequestSchema,
          response: { 202: SyncRunResponseSchema, 409: ConflictResponseSchema },
        },
      },
      async (request, reply) => reply.code(202).send(present(await startRun(request.body), dependencies)),
    );

    app.get(
      "/v1/sync-runs",
      {
        config,
        preValidation: strictFilters,
        schema: {
          operationId: "listSyncRuns",
          summary: "List sync runs, newest first",
          tags,
          querystring: PageQuerySchema,
          response: { 200: PageOf(SyncRunResponseSchema) },
        },
      },
      async ({ query }) => {
        const page = await runs.list(query);
        return { ...page, items: page.items.map((run) => present(run, dependencies)) };
      },
    );

    app.get(
      "/v1/sync-runs/:id",
      {
        config,
        schema: {
          operationId: "getSyncRun",
          summary: "Get a sync run",
          tags,
          params: IdParamsSchema,
          response: { 200: SyncRunResponseSchema },
        },
      },
      async ({ params }) => {
        const run = await runs.find(params.id);
        if (!run) throw new NotFoundError("Sync run");
        return present(run, dependencies);
      },
    );
  };
}
