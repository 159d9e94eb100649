import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { StartupError } from "@rosterd/kernel";
import type pg from "pg";
import { lockFolder } from "./folder-lock.ts";

export interface Embedded {
  poolConfig: pg.PoolConfig;
  close(): Promise<void>;
}

export async function openEmbedded(dataDir: string): Promise<Embedded> {
  let unlock: () => void;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    unlock = lockFolder(dataDir);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code
      ? new StartupError(`Cannot write to the data folder ${dataDir} (${code}): set another DATA_DIR.`)
      : error;
  }
  const { PGlite } = await import("@electric-sql/pglite");
  const { createPgConfig } = await import("@electric-sql/pglite/node-postgres");

  const folder = join(dataDir, "pglite");
  if (!existsSync(folder)) {
    // Made aside and then moved in, so that an interrupted first start leaves nothing half-made.
    const draft = `${folder}.new`;
    rmSync(draft, { recursive: true, force: true });
    await (await PGlite.create(draft)).close();
    renameSync(draft, folder);
  }
  const pglite = await PGlite.create(folder);
  return {
    poolConfig: { ...createPgConfig(pglite), max: 1, idleTimeoutMillis: 0, connectionTimeoutMillis: 0 },
    async close() {
      await pglite.close();
      unlock();
    },
  };
}
