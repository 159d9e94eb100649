import { ConflictError } from "@rosterd/kernel/errors";
import { countRefusal, emptyReport, type Report } from "../../domain/report.ts";
import type { CheckedLink, LinkedRows, LinkStore, ProblemStore } from "../ports/stores.port.ts";
import type { RetryProblems } from "./retry-problems.ts";
import { walkRecords } from "./walk-records.ts";

export interface RunOptions {
  deleteOrphans?: boolean;
  onProgress?(done: number, total: number): void;
}

interface CatchUpOptions extends Pick<RunOptions, "deleteOrphans"> {
  after?: string;
  /** Ends it after the present step, and leaves the rest to a job. */
  signal?: AbortSignal;
  onStep?(count: number): void;
}

/** Brings a stored link's table into step. Its progress is saved, so that a job can finish what was interrupted. */
export type CatchUp = (checked: CheckedLink, options?: CatchUpOptions) => Promise<Report>;
export type RunLink = (checked: CheckedLink, options?: RunOptions) => Promise<Report>;

interface Dependencies {
  links: LinkStore;
  rows: LinkedRows;
}

const HOLD_SECONDS = 30;

async function countSteps(
  rows: LinkedRows,
  { link }: CheckedLink,
  { onProgress }: RunOptions,
): Promise<(count: number) => void> {
  const total = await rows.estimateRecords(link.kind);
  let done = 0;
  return (count) => {
    done += count;
    onProgress?.(done, Math.max(done, total));
  };
}

async function withUnknownRows(rows: LinkedRows, checked: CheckedLink, report: Report): Promise<Report> {
  const { count, ids } = await rows.findUnknown(checked);
  return { ...report, unknown: count, samples: { ...report.samples, unknown: ids } };
}

export function createCatchUpUseCase({ links, rows }: Dependencies): CatchUp {
  return async (checked, { signal, onStep, ...options } = {}) => {
    const { link } = checked;
    const report = emptyReport();
    for await (const { last, count } of walkRecords(rows, {
      checked,
      write: rows.writeTo(link.table),
      report,
      ...options,
    })) {
      const isEnding = signal?.aborted;
      if (!(await links.saveProgress(link, last, isEnding ? 0 : HOLD_SECONDS))) {
        throw new ConflictError(`The link for ${link.table} was changed or removed while it was being applied.`);
      }
      onStep?.(count);
      if (isEnding) break;
    }
    return report;
  };
}

/** Says what applying the link would do, and changes nothing. */
export function createPreviewLinkUseCase({ rows }: Pick<Dependencies, "rows">): RunLink {
  return async (checked, options = {}) => {
    const report = emptyReport();
    const onStep = await countSteps(rows, checked, options);
    const walk = { checked, write: rows.tryOn(checked), report, deleteOrphans: options.deleteOrphans };
    for await (const { count } of walkRecords(rows, walk)) onStep(count);
    return withUnknownRows(rows, checked, report);
  };
}

export function createApplyLinkUseCase({
  links,
  rows,
  problems,
  catchUp,
  retryProblems,
}: Dependencies & { problems: ProblemStore; catchUp: CatchUp; retryProblems: RetryProblems }): RunLink {
  return async (checked, options = {}) => {
    const { link } = checked;
    await links.save(checked);
    const onStep = await countSteps(rows, checked, options);
    const found = await catchUp(checked, { deleteOrphans: options.deleteOrphans, onStep });
    await problems.makeDue(link.table);
    await retryProblems(link);

    // A later step may have cleared the way for a row that an earlier one refused, so only what is left counts.
    const report: Report = { ...found, refused: 0, refusals: [], samples: { ...found.samples, refused: [] } };
    let cursor: string | undefined;
    do {
      const page = await problems.list({ table: link.table, limit: 1000, cursor });
      for (const problem of page.items) countRefusal(report, { ...problem, id: problem.clerkId });
      cursor = page.nextCursor;
    } while (cursor);
    return withUnknownRows(rows, checked, report);
  };
}
