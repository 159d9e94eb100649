// node scripts/assemble.mjs <folder>: a built checkout's runtime files, with production dependencies only.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder to assemble in");
const { files, packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
for (const path of [...files, "package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "LICENSE"]) {
  cpSync(path, join(folder, path), { recursive: true });
}
const install = ["install", "--prod", "--frozen-lockfile", "--ignore-scripts", "--filter", "rosterd"];
execFileSync("npx", ["--yes", packageManager, ...install], { cwd: folder, stdio: "inherit" });
