import { describeFailure, describeSkipped, followRun, totalsOf } from "./support/follow-run.ts";
import { report } from "./support/output.ts";
import { type ServiceOptions, serviceCommand } from "./support/service.ts";

export const backfillCommand = serviceCommand("backfill", "copy everything that Clerk lists").action(
  async (options: ServiceOptions) => {
    const run = await followRun(options, { mode: "backfill", force: false });
    const { seen, missing, outdated } = totalsOf(run);
    report(options, run, [
      `Read ${seen} ${seen === 1 ? "record" : "records"} from Clerk: ${missing} added, ${outdated} updated.`,
      ...describeSkipped(run),
      ...describeFailure(run),
    ]);
  },
);
