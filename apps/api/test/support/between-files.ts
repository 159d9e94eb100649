// The files of `npm test` share worker processes. This keeps what one file leaves behind from the next.
import { logger } from "@rosterd/kernel";
import { afterAll, vi } from "vitest";
import { killPoolers } from "./pooler.ts";
import { runningApps } from "./running-apps.ts";
import { killAll } from "./service.ts";

logger.level = "info";

afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  killAll();
  await Promise.allSettled([...runningApps].map((stop) => stop()));
  killPoolers();
});
