import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/service.ts";
import { scratchFolder } from "../support/storage.ts";
import { succeed } from "./checkout.ts";

/** The package as the suite's own build left it. */
export function packTarball() {
  const folder = scratchFolder();
  return join(folder, succeed(ROOT, `npm pack -s --ignore-scripts --pack-destination "${folder}"`).trim());
}

export const NPM_INSTALL = "npm install --prefer-offline --ignore-scripts --no-audit --no-fund";

/** The blocks of a page of the manual that start with a comment which names a file, by that name. */
export function filesOfPage(page) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const blocks = [...text.matchAll(/^`{3}\w+\n(\/\/ (\S+\.\w+)\n.*?)^`{3}/gms)];
  return Object.fromEntries(blocks.map(([, code, path]) => [path, code]));
}

export function commandsOfPage(page) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  return [...text.matchAll(/^`{3}sh\n(.*?)^`{3}/gms)].map(([, code]) => code);
}

export function writeFiles(cwd, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
}
