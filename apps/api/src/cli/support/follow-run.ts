import { setTimeout as sleep } from "node:timers/promises";
import type { SyncRunResponse } from "@rosterd/contracts/sync";
import { createProgress } from "./progress.ts";
import { connect, type ServiceOptions, UnreachableError } from "./service.ts";

const MAX_SILENCE_MS = 60_000;

/** Starts a sync run and shows its progress until it ends. A restart of the service does not end the wait. */
export async function followRun(
  options: ServiceOptions,
  start: Pick<SyncRunResponse, "mode" | "force">,
): Promise<SyncRunResponse> {
  const service = connect(options);
  const progress = createProgress();
  let run = await service.post<SyncRunResponse>("/v1/sync-runs", start);
  let heardAt = Date.now();
  try {
    while (run.status === "queued" || run.status === "running") {
      progress.show(
        `${run.step ?? run.status}, ${run.counts.seen} read`,
        run.total ? run.counts.seen / run.total : null,
      );
      await sleep(250);
      try {
        run = await service.get<SyncRunResponse>(`/v1/sync-runs/${run.id}`);
        heardAt = Date.now();
      } catch (error) {
        if (!(error instanceof UnreachableError) || Date.now() - heardAt > MAX_SILENCE_MS) throw error;
      }
    }
  } finally {
    progress.end();
  }
  if (run.status === "failed") process.exitCode = 1;
  return run;
}

/** Over all kinds. A service of release 0.1.0 gives `counts` alone. */
export function totalsOf({ counts, kinds = { counts } }: SyncRunResponse): SyncRunResponse["counts"] {
  const sum = (count: keyof typeof counts): number =>
    Object.values(kinds).reduce((total, kind) => total + kind[count], 0);
  return { seen: sum("seen"), missing: sum("missing"), outdated: sum("outdated"), extra: sum("extra") };
}

export function describeSkipped({ skipped = [] }: SyncRunResponse): string[] {
  return skipped.map(({ kind, reason }) => `Left out ${kind}: ${reason}.`);
}

export function describeFailure({ mode, error }: SyncRunResponse): string[] {
  return error ? [`The ${mode} failed. ${error}.`] : [];
}
