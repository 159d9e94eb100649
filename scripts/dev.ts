// Runs the API from source and restarts it on a change, while Vite rebuilds the console.
import { spawn } from "node:child_process";

const children = [
  spawn(process.execPath, ["--watch", "--watch-preserve-output", "apps/api/src/index.ts"], { stdio: "inherit" }),
  spawn("node_modules/.bin/vite", ["build", "--watch", "--logLevel", "warn"], {
    cwd: "apps/console",
    stdio: "inherit",
  }),
];
const stop = (): void => {
  for (const child of children) child.kill();
};
process.on("SIGINT", stop).on("SIGTERM", stop);
for (const child of children) child.on("exit", stop);
