import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../../../package.json" with { type: "json" };

export const { version, dependencies, files } = manifest;

/** A path in the package or the checkout. */
export function packagePath(...parts: string[]): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  // This file is in apps/api/src/config, and its bundle is in apps/api/dist.
  return join(folder, basename(folder) === "config" ? "../../../.." : "../../..", ...parts);
}
