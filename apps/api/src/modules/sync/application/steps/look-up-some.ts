import type { LiveRecord } from "#mirror/domain/listing.ts";
import type { Snapshot } from "#mirror/domain/versions.ts";
import type { StepContext } from "./step.ts";

export const MAX_LOOK_UPS_PER_PAGE = 50;
const MAX_LOOK_UP_MS_PER_PAGE = 1000;

export interface Answer {
  id: string;
  /** Undefined if Clerk says that the record is gone. */
  snapshot: Snapshot | undefined;
}

/**
 * Asks Clerk about the first few of these records, in order, and stops soon so that the run can save the answers.
 * A search through a long list may be left half done. Its place is then kept in the run's progress.
 */
export async function lookUpSome(
  { directory, run, kind, signal }: StepContext,
  records: LiveRecord[],
): Promise<Answer[]> {
  const { progress } = run;
  const answers: Answer[] = [];
  const deadline = performance.now() + MAX_LOOK_UP_MS_PER_PAGE;

  for (let requests = 0; requests < MAX_LOOK_UPS_PER_PAGE; requests++) {
    const record = records[answers.length];
    if (!record) break;
    const cursor = progress.lookUp?.id === record.id ? progress.lookUp.cursor : null;
    try {
      const result = await directory.lookUp(kind, record, cursor, signal);
      progress.lookUp = "next" in result ? { id: record.id, cursor: result.next } : undefined;
      if ("snapshot" in result) answers.push({ id: record.id, snapshot: result.snapshot });
    } catch (error) {
      // Time may run out while a request waits for the rate limit. The answers so far are still worth saving.
      if (signal.aborted && requests > 0) break;
      throw error;
    }
    if (performance.now() > deadline) break;
  }
  return answers;
}
