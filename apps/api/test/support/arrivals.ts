import * as fc from "fast-check";

/** How `count` deliveries arrive: shuffled, some of them twice, in batches of one size. Each batch is a list of indexes. */
export function arrivalsOf(count, batchSizes = [1, 4, 50]) {
  const indexes = [...Array(count).keys()];
  const order = fc
    .subarray(indexes)
    .chain((repeats) => fc.shuffledSubarray([...indexes, ...repeats], { minLength: count + repeats.length }));
  return fc
    .tuple(order, fc.constantFrom(...batchSizes))
    .map(([all, size]) => all.flatMap((_, n) => (n % size === 0 ? [all.slice(n, n + size)] : [])));
}

/** Each history together with one way in which its deliveries arrive. */
export const withArrivals = (histories, countOf) =>
  histories.chain((history) => fc.tuple(fc.constant(history), arrivalsOf(countOf(history))));

/** Sends each batch at once to a running service. `deliveries` have an `id` and an `event`. */
export async function deliverInBatches(service, deliveries, batches) {
  for (const batch of batches) {
    const answers = await Promise.all(batch.map((n) => service.deliver(deliveries[n].event, { id: deliveries[n].id })));
    if (answers.some(({ status }) => status !== 200)) throw new Error("A delivery was refused");
  }
}

/** The same for a mirror in memory. */
export function commitInBatches(mirror, deliveries, batches) {
  for (const batch of batches)
    mirror.commit(...batch.map((n) => mirror.stepFor(deliveries[n].event, deliveries[n].id)));
  return mirror;
}

export const numbered = (scope, events) => events.map((event, n) => ({ id: `msg_${scope}_${n}`, event }));
