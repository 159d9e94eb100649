// Installs and builds the workspace. Plain JavaScript, since it runs on a bare Node 20 before anything is installed.
// All output goes to standard error, so that `npm run -s cli -- status --json` prints JSON alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const STAMP = "node_modules/.rosterd-installed";
const args = process.argv.slice(2);

// pnpm runs the root's "prepare" script after an install, and that is this file.
if (process.env.npm_lifecycle_event === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm"))
  process.exit(0);
if (args.includes("--if-missing") && existsSync("apps/api/dist/cli.mjs") && existsSync(STAMP)) process.exit(0);

/**
 * Says what it is doing. The tools' own output is shown only if they fail.
 * @param {string} doing
 * @param {string[]} command
 */
function pnpm(doing, ...command) {
  console.error(doing);
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", packageManager, ...command], {
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: {
      ...process.env,
      TURBO_TELEMETRY_DISABLED: "1",
      npm_config_update_notifier: "false",
      // Left over from `npm install --global` or `npm pack --dry-run`, these would apply to the tools as well.
      npm_config_global: "false",
      npm_config_dry_run: "false",
      // The build tools are development dependencies, which NODE_ENV=production would leave out.
      NODE_ENV: undefined,
    },
  });
  if (status === 0) return;
  writeFileSync(2, error ? `${error.message}\n` : stdout + stderr);
  process.exit(status ?? 1);
}

/** @returns {string} */
function fingerprint() {
  const manifests = ["apps", "packages"].flatMap((group) =>
    readdirSync(group).map((name) => `${group}/${name}/package.json`),
  );
  const hash = createHash("sha256");
  for (const file of ["pnpm-lock.yaml", "package.json", ...manifests].filter(existsSync))
    hash.update(readFileSync(file));
  return hash.digest("hex");
}

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== fingerprint()) {
  pnpm("Installing dependencies. This can take a minute.", "install", "--config.confirmModulesPurge=false");
  writeFileSync(STAMP, fingerprint());
}
const task = args.includes("--task") ? args[args.indexOf("--task") + 1] : "build";
pnpm(
  task === "build" ? "Building." : `Running ${task}.`,
  "exec",
  "turbo",
  "run",
  task,
  "--output-logs=errors-only",
  "--ui=stream",
);
