import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { createWaitingRoom } from "../../../../packages/database/src/shared-commit/waiting-room.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A room whose batches never end. `arrive` adds units, and gives the sizes of the batches that have left so far. */
function openRoom() {
  const sizes = [];
  const room = createWaitingRoom(9, (units) => new Promise(() => sizes.push(units.length)));
  let count = 0;
  return (units, { key = undefined, afterMs = 0 } = {}) => {
    for (let n = 0; n < units; n++)
      room.add({ keys: [key ?? `key ${count++}`], since: performance.now(), isLong: false });
    vi.advanceTimersByTime(afterMs);
    return sizes;
  };
}

it("starts a lone unit at once, and lets a few that follow it gather", () => {
  const arrive = openRoom();
  expect(arrive(1)).toEqual([1]);
  expect(arrive(15, { afterMs: 7 })).toEqual([1]);
  expect(arrive(0, { afterMs: 1 })).toEqual([1, 15]);
});

it("starts the next batch without gathering once nearly as many units wait as are in flight", () => {
  const arrive = openRoom();
  expect(arrive(32)).toEqual([32]);
  expect(arrive(23)).toEqual([32]);
  expect(arrive(1)).toEqual([32, 24]);
});

it("holds back units whose key a batch in flight has, however many they are", () => {
  const arrive = openRoom();
  arrive(32, { key: "same" });
  expect(arrive(64, { key: "same", afterMs: 100 })).toEqual([32]);
});

it("still lets other units gather while many are held back", () => {
  const arrive = openRoom();
  arrive(1, { key: "same" });
  arrive(20, { key: "same" });
  for (let n = 0; n < 3; n++) arrive(1, { afterMs: 2 });
  expect(arrive(0, { afterMs: 2 })).toEqual([1, 3]);
});
