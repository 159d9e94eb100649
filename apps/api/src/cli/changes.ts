import { setTimeout as sleep } from "node:timers/promises";
import type { ChangesResponse } from "@rosterd/contracts/changes";
import { printable, report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand, UnreachableError } from "./support/service.ts";

interface Options extends ServiceOptions {
  follow?: boolean;
  cursor?: string;
  types?: string;
  limit?: string;
}

const lineOf = ({ occurredAt, type, subjectId, source }: ChangesResponse["items"][number]): string =>
  `${occurredAt}  ${type.padEnd(24)}  ${source.padEnd(7)}  ${subjectId}`;

export const changesCommand = serviceCommand("changes", "print the change feed, oldest first")
  .option("-f, --follow", "keep running and print new changes as they come; with --json, print one change on each line")
  .option(
    "--cursor <cursor>",
    'start after this cursor, or pass "now" for new changes only (default: the oldest change kept)',
  )
  .option("--types <types>", "only these types of change, such as user.updated,role.*")
  .option("--limit <count>", "how many changes to print on each page (default: 100)")
  .action(async (options: Options) => {
    const service = connect(options);
    const { types, limit } = options;
    const read = (cursor?: string, wait?: string): Promise<ChangesResponse> =>
      service.get("/v1/changes", { cursor, types, limit, wait });
    let page = await read(options.cursor);
    if (!options.follow)
      return report(options, page, [...page.items.map(lineOf), `To continue, add --cursor ${page.nextCursor}`]);

    // As when `head` has had enough.
    process.stdout.on("error", () => process.exit());
    for (let isAway = false; ; ) {
      for (const item of page.items) console.log(options.json ? JSON.stringify(item) : printable(lineOf(item)));
      try {
        [page, isAway] = [await read(page.nextCursor, "25"), false];
      } catch (error) {
        if (!(error instanceof UnreachableError)) throw error;
        if (!isAway) console.error(`${error.message} Trying again from --cursor ${page.nextCursor}`);
        [page, isAway] = [{ ...page, items: [] }, true];
        await sleep(1000);
      }
    }
  });
