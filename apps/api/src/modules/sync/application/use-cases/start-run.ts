import { ConflictError } from "@rosterd/kernel/errors";
import type { Mode, SyncRun } from "../../domain/sync-run.ts";
import type { SyncRunRepository } from "../ports/sync-run-repository.port.ts";

export type StartRun = (command: { mode: Mode; force?: boolean }) => Promise<SyncRun>;

export function createStartRunUseCase({ runs, enabled }: { runs: SyncRunRepository; enabled: boolean }): StartRun {
  return async ({ mode, force = false }) => {
    if (!enabled) throw new ConflictError("Sync is off: set CLERK_SECRET_KEY");
    return runs.create(mode, force);
  };
}
