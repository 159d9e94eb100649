let turn: Promise<void> | undefined;

/**
 * Resolves once the event loop has read all that has arrived. It is no timer: an idle process goes on at once.
 * All who wait share one promise, so they then take each step side by side, which keeps the CPU's caches warm.
 */
export function nextTurn(): Promise<void> {
  turn ??= new Promise((resolve) =>
    setImmediate(() => {
      turn = undefined;
      resolve();
    }),
  );
  return turn;
}
