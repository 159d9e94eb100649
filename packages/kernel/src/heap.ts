import { PerformanceObserver } from "node:perf_hooks";
import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";

const YOUNG_BYTES = 24e6;

/**
 * On a machine with much memory, V8 lets garbage grow to four times the live heap, and gives young objects 128 MB,
 * which no CPU's cache holds. Their limit can only be set on the command line, but their growth can be stopped.
 */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=50");
  // A collection of young objects copies about one megabyte. Helper threads save little of that, and take cores from others.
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
