import { existsSync } from "node:fs";
import { loadDotenv } from "@rosterd/kernel";
import { findDatabaseInLocalFile } from "../../config/setting-aliases.ts";

/** The real environment wins over these files, a later file over an earlier one, and all of them over `.env`. */
export function loadEnvFiles(paths: string[] = []): void {
  for (const path of paths.toReversed()) {
    if (!existsSync(path)) throw new Error(`Cannot read ${path}: there is no such file.`);
    loadDotenv(path);
  }
}

/** A Next.js app keeps its database in .env.local, and its team does not mean the embedded one. Call it after `loadDotenv`. */
export function refuseEmbeddedIfAppHasDatabase(): void {
  const found = findDatabaseInLocalFile(process.env);
  if (!found) return;
  const { file, name } = found;
  const rename = name === "DATABASE_URL" ? "" : "set it there as DATABASE_URL too, and ";
  throw new Error(
    `DATABASE_URL is not set, but ${file} has ${name}, so the embedded database was not opened. ` +
      `To use that database, ${rename}add --env-file ${file} to this command.`,
  );
}
