import { describeFailure, describeSkipped, followRun, totalsOf } from "./support/follow-run.ts";
import { report, table } from "./support/output.ts";
import { type ServiceOptions, serviceCommand } from "./support/service.ts";

export const reconcileCommand = serviceCommand(
  "reconcile",
  "compare the mirror with Clerk, and exit with 2 if they differ",
)
  .option("--repair", "mend what differs")
  .option("--force", "let a repair delete more than its guard allows")
  .action(async (options: ServiceOptions & { repair?: boolean; force?: boolean }) => {
    const { repair = false, force = false } = options;
    if (force && !repair) throw new Error("--force goes with --repair.");
    const run = await followRun(options, { mode: repair ? "repair" : "check", force });

    const counts = totalsOf(run);
    const drifts = (["missing", "outdated", "extra"] as const).filter((drift) => counts[drift] > 0);
    const verdict =
      drifts.length === 0 ? "The mirror matches Clerk." : repair ? "Repaired." : "Add --repair to mend these.";
    report(options, run, [
      `Compared ${counts.seen} records.`,
      ...table(drifts.map((drift) => [`${counts[drift]} ${drift}`, run.samples[drift].join(" ")])),
      ...describeSkipped(run),
      ...(run.error ? describeFailure(run) : [verdict]),
    ]);
    if (!run.error && !repair && drifts.length > 0) process.exitCode = 2;
  });
