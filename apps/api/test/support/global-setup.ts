import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CLI } from "./service.ts";

// Creating a PGlite database takes seconds, so the tests copy this one.
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), "rosterd-test-"));
  const template = join(root, "template");
  execFileSync(process.execPath, [CLI, "migrate"], { cwd: root, env: { DATA_DIR: template } });
  process.env.TEST_TEMPLATE = template;
  process.env.TEST_SCRATCH = root;
  return () => rmSync(root, { recursive: true, force: true });
}
