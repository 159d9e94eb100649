import * as fc from "fast-check";
import { expect, it } from "vitest";
import { fetchPage } from "../../src/modules/sync/adapters/clerk/fetch-page.ts";
import { FIRST_PLACE } from "../../src/modules/sync/domain/paging.ts";

const recordsOf = (count, perMs = 1) =>
  Array.from({ length: count }, (_, n) => ({ id: `r${n}`, created_at: 1000 + Math.floor(n / perMs) }));

/** Reads a list from a Clerk that answers each query with `answer(query, requestsSoFar)`. */
async function readAll(answer, filtersByCreation = false, from = FIRST_PLACE) {
  const ids = [];
  let requests = 0;
  const clerk = { get: async (path) => ({ body: answer(new URLSearchParams(path.split("?")[1]), requests++) }) };
  for (let place = from; place; ) {
    if (requests > 5000) throw new Error("The listing does not end");
    const page = await fetchPage(clerk, { path: "/list", filtersByCreation }, place, undefined);
    ids.push(...page.records.map(({ id }) => id));
    place = JSON.parse(JSON.stringify(page.next));
  }
  return { ids, requests };
}

function pageOf(records, query, pageSize, hasTotal) {
  const matching = records.filter(({ created_at }) => created_at > Number(query.get("created_at_after")));
  const data = matching.slice(Number(query.get("offset"))).slice(0, pageSize);
  return hasTotal ? { data, total_count: matching.length } : data;
}

const lists = fc
  .record({
    count: fc.oneof(fc.nat(30), fc.nat(1200)),
    pageSize: fc.constantFrom(1, 2, 3, 20, 100, 499, 500),
    perMs: fc.constantFrom(1, 3, 150, 5000),
    hasTotal: fc.boolean(),
    filters: fc.boolean(),
  })
  .map((list) => ({ ...list, count: Math.min(list.count, list.pageSize * 30) }));

it("reads every record, whatever number Clerk puts on a page", () =>
  fc.assert(
    fc.asyncProperty(lists, async ({ count, pageSize, perMs, hasTotal, filters }) => {
      const records = recordsOf(count, perMs);
      const { ids } = await readAll((query) => pageOf(records, query, pageSize, hasTotal), filters);
      expect([...new Set(ids)]).toEqual(records.map(({ id }) => id));
      if (perMs === 1 || !filters) expect(ids).toHaveLength(count);
    }),
    { seed: 20_261_223, numRuns: 300 },
  ));

it("skips no record that stays while others are deleted between its pages", () =>
  fc.assert(
    fc.asyncProperty(
      lists.filter(({ pageSize }) => pageSize > 3),
      fc.array(fc.tuple(fc.nat(1200), fc.nat(300)), { maxLength: 6 }),
      async ({ count, pageSize, perMs, hasTotal, filters }, deletes) => {
        const records = recordsOf(count, perMs);
        const { ids } = await readAll((query, requests) => {
          if (deletes[requests]) records.splice(...deletes[requests]);
          return pageOf(records, query, pageSize, hasTotal);
        }, filters);
        const seen = new Set(ids);
        expect(records.filter(({ id }) => !seen.has(id))).toEqual([]);
      },
    ),
    { seed: 20_261_224, numRuns: 300 },
  ));

it("needs one request for a short list whose count is given", async () => {
  expect((await readAll((query) => pageOf(recordsOf(150), query, 500, true))).requests).toBe(1);
});

it("ends although someone signs up before each page", async () => {
  const withSignUps = (n) =>
    recordsOf(700 + n).map((record, index) => (index < 700 ? record : { ...record, created_at: Date.now() }));
  const { ids, requests } = await readAll((query, n) => pageOf(withSignUps(n), query, 500, false), true);
  expect([ids.length, requests]).toEqual([702, 4]);
});

it("reads every record when each page has another size", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 1, maxLength: 5 }), async (sizes) => {
      const records = recordsOf(150);
      const { ids } = await readAll(
        (query, n) => pageOf(records, query, sizes[Math.min(n, sizes.length - 1)], false),
        true,
      );
      expect(new Set(ids).size).toBe(150);
    }),
    { seed: 20_261_225, numRuns: 300, examples: [[[100, 20, 8]], [[100, 1]]] },
  ));

it("ends when Clerk counts more records than it has", async () => {
  const { ids } = await readAll((query) => ({ ...pageOf(recordsOf(150), query, 100, true), total_count: 900 }));
  expect(ids).toHaveLength(150);
});

it("fails when Clerk counts more records and ignores the offset", async () => {
  await expect(readAll(() => ({ data: recordsOf(100), total_count: 150 }))).rejects.toThrow("same page");
});

it("goes on from a place that release 0.2.0 saved", async () => {
  const records = recordsOf(700);
  const place = { offset: 490, anchors: records.slice(0, 500).map(({ id }) => id) };
  const { ids } = await readAll((query) => pageOf(records, query, 100, false), false, place);
  expect(ids).toEqual(records.slice(500).map(({ id }) => id));
});
