import { describeFailure, describeSkipped, followRun } from "./support/follow-run.ts";
import { report } from "./support/output.ts";
import { type ServiceOptions, serviceCommand } from "./support/service.ts";

export const backfillCommand = serviceCommand(
  "backfill",
  "copy all users, organizations and memberships from Clerk",
).action(async (options: ServiceOptions) => {
  const run = await followRun(options, { mode: "backfill", force: false });
  const { seen, missing, outdated } = run.counts;
  report(options, run, [
    `Read ${seen} records from Clerk: ${missing} added, ${outdated} updated.`,
    ...describeSkipped(run),
    ...describeFailure(run),
  ]);
});
