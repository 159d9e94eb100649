import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { createCache, logger } from "../src/index.ts";

const options = { name: "test", maxEntries: 2, ttlMs: 60_000 };

it("loads once for concurrent misses, and keeps even an undefined value", async () => {
  const cache = createCache(options);
  const load = vi.fn(() => sleep(5));
  await Promise.all([cache.get("a", load), cache.get("a", load)]);
  await cache.get("a", load);
  expect(load).toHaveBeenCalledTimes(1);
});

it("evicts the oldest entry, and still answers those who were waiting for it", async () => {
  const cache = createCache(options);
  expect(await Promise.all(["a", "b", "c"].map((key) => cache.get(key, () => sleep(5, key))))).toEqual(["a", "b", "c"]);
  expect(await cache.get("c", async () => "again")).toBe("c");
  expect(await cache.get("a", async () => "again")).toBe("again");
});

it("loads again after the time to live", async () => {
  const cache = createCache({ ...options, ttlMs: 10 });
  await cache.get("a", async () => "old");
  await expect.poll(() => cache.get("a", async () => "new")).toBe("new");
});

it("keeps no failure, and reports it to the shared logger unless given another", async () => {
  const shared = vi.spyOn(logger, "warn").mockImplementation(() => {});
  const own = { debug: vi.fn(), warn: vi.fn() };
  for (const cache of [createCache(options), createCache({ ...options, logger: own })]) {
    await expect(cache.get("a", () => Promise.reject(new Error("down")))).rejects.toThrow("down");
    expect(await cache.get("a", async () => "up")).toBe("up");
  }
  expect([shared.mock.calls.length, own.warn.mock.calls.length]).toEqual([1, 1]);
});
