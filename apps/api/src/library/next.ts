/** `rosterd/next`: Rosterd inside a Next.js app. */
import * as nextServer from "next/server.js";
import type { RosterdOptions } from "./create-rosterd.ts";
import { createLazyRosterd, type NextRosterd } from "./lazy-rosterd.ts";

export type { NextRosterd };

function afterResponse(work: () => Promise<void>): void {
  try {
    (nextServer.after ?? setImmediate)(work);
  } catch {
    // `after` throws outside a request, as in a script. No host freezes the process there.
    setImmediate(work);
  }
}

/** Makes a page that reads the mirror render for each request, so that a build neither needs the database nor keeps its data. */
async function optOutOfPrerendering(): Promise<void> {
  if (process.env.NEXT_PHASE === "phase-production-build") await nextServer.connection?.();
}

/** Opens on first use, follows the reloads of `next dev`, and runs the jobs that are due after each response. */
export function createNextRosterd(options: RosterdOptions = {}): NextRosterd {
  return createLazyRosterd(options, { afterResponse, optOutOfPrerendering });
}
