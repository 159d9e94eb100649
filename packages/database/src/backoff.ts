/** How long to wait between attempts. */
export interface Backoff {
  /** The wait after the first failure. It doubles with each further failure. */
  firstSeconds: number;
  maxSeconds: number;
}

/**
 * The wait before the next attempt, after this many failures in a row (1 or more). A random `jitter` from 0 to 1
 * lengthens the wait by that share, so that work which failed together is not retried together.
 */
export function backoffSeconds({ firstSeconds, maxSeconds }: Backoff, failures: number, jitter = 0): number {
  return Math.min(firstSeconds * 2 ** (failures - 1) * (1 + jitter), maxSeconds);
}
