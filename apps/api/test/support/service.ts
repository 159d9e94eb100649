import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BASE_ENV, createClient } from "./client.ts";
import { scratchFolder } from "./storage.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const ROOT = here("../../../../");
export const SERVER = here("../../dist/index.mjs");
export const CLI = here("../../dist/cli.mjs");
/** The service from source, with routes and subscriptions that misbehave on request. */
export const EXTENDED_SERVER = here("../fixtures/extended-service.ts");

/** A folder with the service's source and these other files, for a test that changes it. */
export function copyOfSource(...others) {
  const copy = scratchFolder();
  for (const path of ["package.json", "apps/api/package.json", "apps/api/src", ...others])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  symlinkSync(join(ROOT, "apps/api/node_modules"), join(copy, "apps/api/node_modules"));
  return copy;
}

const children = new Set();

export function killAll() {
  for (const child of children) child.kill("SIGKILL");
}
process.on("exit", killAll);

/** A process with only the given environment, in a folder of its own. */
export function launch(args, env = {}, { cwd = scratchFolder(), command = process.execPath, keepOutput = true } = {}) {
  const child = spawn(command, args, {
    cwd,
    // Node starts faster with its compile cache. The benchmarks, which time cold starts, do not set one.
    env: { PATH: process.env.PATH, NODE_COMPILE_CACHE: process.env.TEST_COMPILE_CACHE, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  children.add(child);
  const run = {
    child,
    cwd,
    stdout: "",
    stderr: "",
    exited: once(child, "close").then(([code, signal]) => {
      children.delete(child);
      return code ?? signal;
    }),
    lines: () =>
      run.stdout
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return run.exited;
    },
  };
  child.stdout.setEncoding("utf8").on("data", (text) => {
    run.stdout = (keepOutput ? run.stdout : run.stdout.slice(-20_000)) + text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    run.stderr += text;
  });
  return run;
}

/** The most resident memory that a process has had, as Linux reports it. */
export const peakMb = ({ pid }) =>
  (Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) * 1024) / 1e6;

export async function runToEnd(args, env?, options?) {
  const run = launch(args, env, options);
  return Object.assign(run, { code: await run.exited });
}

/** Resolves to the run, with a client for it, once it says where it listens. */
export async function whenListening(run) {
  const url = await new Promise((resolve, reject) => {
    const look = () => {
      const found = /listening on (http:\/\/[\d.]+:\d+)/.exec(run.stdout);
      if (!found) return;
      run.child.stdout.off("data", look);
      resolve(found[1]);
    };
    run.child.stdout.on("data", look);
    run.exited.then((code) => reject(new Error(`It exited with ${code}: ${run.stdout}${run.stderr}`)));
  });
  return Object.assign(run, createClient(url));
}

/** The built server as a process. */
export function startService(env, { entry = SERVER, nodeFlags = [], ...options } = {}) {
  return whenListening(launch([...nodeFlags, entry], { ...BASE_ENV, ...env }, options));
}

export const cli = (service, ...args) => runToEnd([CLI, ...args, "--url", service.url], BASE_ENV);
