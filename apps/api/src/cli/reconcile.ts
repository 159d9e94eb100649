import { describeFailure, describeSkipped, followRun, totalsOf } from "./support/follow-run.ts";
import { report, table } from "./support/output.ts";
import { type ServiceOptions, serviceCommand } from "./support/service.ts";

export const reconcileCommand = serviceCommand(
  "reconcile",
  "compare the mirror with Clerk, and exit with 2 if they differ",
)
  .option("--repair", "correct the mirror where it differs from Clerk")
  .option("--force", "let a repair go ahead even if it would delete an unusually large share of the records")
  .action(async (options: ServiceOptions & { repair?: boolean; force?: boolean }) => {
    const { repair = false, force = false } = options;
    if (force && !repair) throw new Error("--force works only together with --repair.");
    const run = await followRun(options, { mode: repair ? "repair" : "check", force });

    const counts = totalsOf(run);
    const drifts = (["missing", "outdated", "extra"] as const).filter((drift) => counts[drift] > 0);
    const verdict =
      drifts.length === 0
        ? "The mirror matches Clerk."
        : repair
          ? "The mirror has been repaired."
          : "To correct the mirror, run this command again with --repair.";
    report(options, run, [
      `Compared ${counts.seen} ${counts.seen === 1 ? "record" : "records"}.`,
      ...table(drifts.map((drift) => [`${counts[drift]} ${drift}`, run.samples[drift].join(" ")])),
      ...describeSkipped(run),
      ...(run.error ? describeFailure(run) : [verdict]),
    ]);
    if (!run.error && !repair && drifts.length > 0) process.exitCode = 2;
  });
