import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../../package.json" with { type: "json" };

export const { version, dependencies, files } = manifest;

/** A path in the package or the checkout. This file is as deep in the source as its bundle is in `dist`. */
export const packagePath = (...parts: string[]): string =>
  join(dirname(fileURLToPath(import.meta.url)), "../../..", ...parts);
