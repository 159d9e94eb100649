import type { Declaration, Report } from "../../modules/links/composition.ts";
import { table } from "./output.ts";

interface Run {
  apply?: boolean;
  deleteOrphans?: boolean;
}

export const describeDeclaration = (link: Declaration): string[] => JSON.stringify(link, null, 2).split("\n");

/** The counts, and what follows from them. */
export function describeReport(link: Declaration, report: Report, { apply, deleteOrphans }: Run): string[] {
  const willBe = apply ? "were" : "would be";
  const isHandled = deleteOrphans && link.onDelete !== "keep";
  const meanings = {
    missing: `These are in Clerk but not in the table. They ${willBe} inserted, except any counted as refused.`,
    stale: `These rows differ from Clerk. They ${willBe} overwritten, except any counted as refused.`,
    orphans: `These were deleted in Clerk but are still in the table. ${isHandled ? `They ${willBe} handled as onDelete says.` : "They are left alone."}`,
    refused: `The table does not accept these writes. They ${apply ? "are" : "would be"} kept as problems, and retried.`,
    unknown: "These rows have an id that is not in the mirror. This command leaves them alone.",
  };
  const lines = table(
    (Object.keys(meanings) as (keyof typeof meanings)[]).flatMap((name) => [
      [name, report[name], report[name] > 0 ? meanings[name] : ""],
      ...(report[name] > 0 ? [["", "", `For example: ${report.samples[name].slice(0, 3).join(", ")}`]] : []),
    ]),
  );
  const notes = report.refusals.map(({ count, constraint, column, reason }) => {
    const cause = constraint ?? column;
    return `${count} refused${cause ? ` by ${cause}` : ""}: ${reason}`;
  });
  if (report.staleColumns.length > 0) {
    notes.push(`Stale columns: ${report.staleColumns.map(({ column, count }) => `${column} (${count})`).join(", ")}.`);
  }
  for (const { column, erased } of report.staleColumns.filter((each) => each.erased > 0)) {
    const advice = apply ? "" : ` To keep them, move "${column}" to "onInsert".`;
    notes.push(
      `Clerk has no value for "${column}" in ${erased} of the rows that have one. These values ${willBe} erased.${advice}`,
    );
  }
  if (report.orphans > 0 && !deleteOrphans && link.onDelete !== "keep") {
    notes.push("To apply onDelete to the orphans, add --delete-orphans.");
  }
  if (report.inferred > 0) {
    const ids = report.samples.inferred.join(", ");
    notes.push(
      `For ${report.inferred} of the orphans, such as ${ids}, Clerk sent no delete event, and a repair inferred the delete. Check them in Clerk before you use --delete-orphans.`,
    );
  }
  if (report.unknown > 0) {
    notes.push(
      'If Clerk has the unknown ids, their next event overwrites the values in "columns". Run "rosterd backfill" first to see what would change.',
      "An id that is still unknown after a backfill may belong to a record that was deleted before Rosterd was connected. Delete such rows yourself if you no longer want them.",
    );
  }
  return notes.length > 0 ? [...lines, "", ...notes] : lines;
}
