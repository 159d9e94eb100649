import type { Context } from "@opentelemetry/api";

export const MAX_BATCH = 250;
const MIN_SHARE = 32;
// A unit holds up to four advisory locks, and PostgreSQL's default lock table has room for about 6,400.
const MAX_IN_FLIGHT = 400;
/** While a batch is in flight, the next gathers units for at most this long. */
const GATHER_MS = 8;
// The next batch stops gathering once it is nearly as large as the batches in flight. Most senders are then waiting for
// an answer, so few more units will come. A small batch goes on gathering, since its commit would cost more than it saves.
const EARLY_BATCH_RATIO = 0.75;
const MIN_EARLY_BATCH = 16;

export interface Waiting {
  keys: string[];
  work: unknown;
  /** The trace of its caller. */
  trace: Context;
  since: number;
  isBulk: boolean;
  isLong: boolean;
  isAnswered: boolean;
  /** After a failure: the few units that it is tried with next. */
  part?: object;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/**
 * Must not reject, and resolves to the function that tells the units' callers. `onCommitSent` says that the commit is on
 * its way, and with it, unless the batch is long, the end of its locks.
 */
type Commit = (units: Waiting[], onCommitSent: () => void) => Promise<() => void>;

export interface WaitingRoom {
  add(unit: Waiting): void;
  addFirst(units: Waiting[]): void;
}

/** Decides which units form the next batch, and when it leaves. */
export function createWaitingRoom(maxBatches: number, commit: Commit): WaitingRoom {
  const live: Waiting[] = [];
  const bulk: Waiting[] = [];
  /** A batch that wanted one of these would only sit on a connection, and keep its other units waiting too. */
  const takenKeys = new Set<string>();
  const inFlight = { batches: 0, units: 0 };
  let timer: NodeJS.Timeout | undefined;
  let lastLeftAt = 0;
  let isLooking = false;

  // A long unit cannot ride with others, so it would starve among the bulk.
  const queueOf = ({ isBulk, isLong }: Waiting): Waiting[] => (isBulk && !isLong ? bulk : live);

  const canLeave = ({ isAnswered, keys }: Waiting): boolean => !isAnswered && !keys.some((key) => takenKeys.has(key));

  function fill(units: Waiting[], queue: Waiting[], limit: number): void {
    let kept = 0;
    for (const unit of queue) {
      if (unit.isAnswered) continue;
      const { part, isLong } = units[0] ?? unit;
      const fits = units.length < limit && unit.part === part && unit.isLong === isLong;
      if (fits && canLeave(unit)) units.push(unit);
      else queue[kept++] = unit;
    }
    queue.length = kept;
  }

  async function send(units: Waiting[]): Promise<void> {
    const keys = units.flatMap((unit) => unit.keys);
    const giveBackKeys = (): void => {
      for (const key of keys.splice(0)) takenKeys.delete(key);
      lookSoon();
    };
    for (const key of keys) takenKeys.add(key);
    inFlight.batches++;
    inFlight.units += units.length;
    const answer = await commit(units, units[0]?.isLong ? () => {} : giveBackKeys);
    inFlight.batches--;
    inFlight.units -= units.length;
    giveBackKeys();
    // The next batch leaves first, so that the database works while this process replies.
    look(units.length);
    if (inFlight.batches > 0) setImmediate(answer);
    else answer();
  }

  function timeLeftToGather(first: Waiting): number {
    if (inFlight.batches === 0) return 0;
    const enough = Math.max(MIN_EARLY_BATCH, inFlight.units * EARLY_BATCH_RATIO);
    if (live.length >= enough && live.filter(canLeave).length >= enough) return 0;
    return Math.max(first.since, lastLeftAt) + GATHER_MS - performance.now();
  }

  function look(justEnded = 0): void {
    isLooking = false;
    clearTimeout(timer);
    for (let first = live[0] ?? bulk[0]; first && inFlight.batches < maxBatches; first = live[0] ?? bulk[0]) {
      const waitMs = timeLeftToGather(first);
      if (waitMs > 0) {
        timer = setTimeout(look, waitMs);
        return;
      }
      // This process decides and replies for one batch while the database works on another, best if they are equal.
      const share = Math.max(MIN_SHARE, (live.length + inFlight.units + justEnded + 1) >> 1);
      // Bulk work rides in the room that is left, so neither kind can starve the other.
      const units: Waiting[] = [];
      fill(units, live, Math.min(share, MAX_BATCH, MAX_IN_FLIGHT - inFlight.units));
      fill(units, bulk, MAX_BATCH - inFlight.units);
      if (units.length === 0) return;
      lastLeftAt = performance.now();
      void send(units);
    }
  }

  // Not a delay: it lets the requests already read in this turn of the event loop join.
  function lookSoon(): void {
    if (!isLooking) setImmediate(look);
    isLooking = true;
  }

  return {
    add(unit) {
      queueOf(unit).push(unit);
      lookSoon();
    },
    addFirst(units) {
      for (const unit of units.toReversed()) queueOf(unit).unshift(unit);
      lookSoon();
    },
  };
}
