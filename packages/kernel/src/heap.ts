import { PerformanceObserver } from "node:perf_hooks";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

// V8's space for young objects may double until it has at least this size. A smaller space is collected more often, and
// each collection copies all the requests in flight.
const YOUNG_BYTES = 24e6;

/**
 * On a machine with much memory, V8 lets garbage grow to four times the live heap, and gives young objects 128 MB,
 * which no CPU's cache holds. Their limit can only be set on the command line, but their growth can be stopped.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=50");
  // A collection of young objects takes about a millisecond. Helper threads save little, and take cores from other processes.
  setFlagsFromString("--no-parallel-scavenge");
  let factor = 2;
  // The space shrinks while the process is idle, and must then grow again.
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
    const wanted = young && young.space_size >= YOUNG_BYTES ? 1 : 2;
    if (wanted !== factor) setFlagsFromString(`--semi-space-growth-factor=${wanted}`);
    factor = wanted;
  }).observe({ entryTypes: ["gc"] });
}
