import { spawn } from "node:child_process";
import { report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", linux: "xdg-open" };

export const consoleCommand = serviceCommand(
  "console",
  "print a link that signs you in to the console, and open it",
).action(async (options: ServiceOptions) => {
  const service = connect(options);
  await service.get("/v1/status");
  // A browser never sends the fragment, so the token reaches no server's or proxy's log.
  const url = `${service.url}/console#token=${encodeURIComponent(service.secret("ADMIN_API_TOKEN"))}`;
  report(options, { url }, [url]);

  // A command's arguments are visible to a machine's other users, so only a generated development token goes there.
  const opener = OPENERS[process.platform];
  if (opener && process.stdout.isTTY && !options.json && !process.env.ADMIN_API_TOKEN) {
    spawn(opener, [url], { stdio: "ignore", detached: true })
      .on("error", () => {})
      .unref();
  }
});
