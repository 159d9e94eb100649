import { UnavailableError } from "@rosterd/kernel/errors";
import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import type { Kind } from "#mirror/domain/kind.ts";
import { merging } from "#mirror/domain/read-events.ts";
import { isDrift } from "#mirror/domain/versions.ts";
import { type ExportRow, type Problem, readExportRow } from "../../domain/export-row.ts";

const ROWS_AT_ONCE = 250;
const MAX_LISTED_ERRORS = 1000;

export type ExportLine = { line: number } & ({ row: ExportRow } | Problem);

export interface ImportReport {
  imported: number;
  skipped: number;
  errors: { line: number; message: string }[];
  errorCount: number;
}

export type ImportUsers = (lines: AsyncIterable<ExportLine>) => Promise<ImportReport>;

interface Dependencies {
  userKind: Kind;
  commit: Commit;
  describeError(error: unknown): string;
}

/** An imported profile has the lowest version of all, so it fills a gap and never replaces anything. */
export function createImportUsersUseCase({ userKind, commit, describeError }: Dependencies): ImportUsers {
  return async (lines) => {
    const report: ImportReport = { imported: 0, skipped: 0, errors: [], errorCount: 0 };
    const reject = (line: number, message: string): void => {
      if (report.errorCount++ < MAX_LISTED_ERRORS) report.errors.push({ line, message });
    };

    async function take(entry: ExportLine): Promise<void> {
      const user = "row" in entry ? readExportRow(entry.row) : entry;
      if ("message" in user) return reject(entry.line, user.message);
      try {
        const verdict = await commit(applying(merging(userKind, user, "import")), { isBulk: true });
        report[isDrift(verdict) ? "imported" : "skipped"]++;
      } catch (error) {
        if (error instanceof UnavailableError) throw error;
        reject(entry.line, describeError(error));
      }
    }

    const waiting: ExportLine[] = [];
    for await (const entry of lines) {
      if (waiting.push(entry) === ROWS_AT_ONCE) await Promise.all(waiting.splice(0).map(take));
    }
    await Promise.all(waiting.map(take));
    report.errors.sort((a, b) => a.line - b.line);
    return report;
  };
}
