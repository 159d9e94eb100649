import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI, runToEnd } from "./service.ts";
import { scratchFolder } from "./storage.ts";

/** Runs `rosterd link --file` on the storage's database. */
export function runLink(storage, link, ...flags) {
  const file = join(scratchFolder(), "link.json");
  writeFileSync(file, typeof link === "string" ? link : JSON.stringify(link));
  return runToEnd([CLI, "link", "--file", file, ...flags], storage.env);
}
