import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT } from "../support/service.ts";
import { scratchFolder } from "../support/storage.ts";

/** As in a user's shell: the machine's own Node, and nothing left over from the npm script that runs these tests. */
export const SHELL_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_registry)|VITEST|NODE_ENV$|TEST_(TEMPLATE|DATABASE_URL|COMPILE_CACHE))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

export function shell(cwd, command) {
  const { status, stdout, stderr } = spawnSync("bash", ["-ec", command], {
    cwd,
    env: SHELL_ENV,
    encoding: "utf8",
    timeout: 500_000,
  });
  return { status, stdout, output: stdout + stderr };
}

export function succeed(cwd, command) {
  const result = shell(cwd, command);
  if (result.status !== 0) throw new Error(`${command} exited with ${result.status}:\n${result.output.slice(-4000)}`);
  return result.stdout;
}

/** A repository of the working tree as it is now, with nothing installed or built. */
export function freshCheckout() {
  const folder = scratchFolder();
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  });
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  succeed(
    folder,
    "git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm checkout",
  );
  return folder;
}
