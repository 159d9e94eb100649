import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The built console's text files, by their path under /console/.
 * The bundle holds the result in place of this function (see tsdown.config.ts), so only a run from source reads them.
 */
export function readConsoleFiles(consoleDir: string): Map<string, string> {
  const paths = ["index.html", ...readdirSync(join(consoleDir, "assets")).map((name) => `assets/${name}`)];
  return new Map(paths.map((path) => [path, readFileSync(join(consoleDir, path), "utf8")]));
}
