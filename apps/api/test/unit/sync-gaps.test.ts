import { expect, it } from "vitest";
import { createCarryOutRunUseCase } from "../../src/modules/sync/application/use-cases/carry-out-run.ts";
import { skippedOf } from "../../src/modules/sync/domain/run-report.ts";
import { noProgress } from "../../src/modules/sync/domain/sync-run.ts";

const KINDS = ["switchedOff", "switchedOn"];

it.each([
  ["backfill", true],
  ["check", false],
  ["repair", true],
])(
  "a %s ends by filling the gaps of each kind that is switched on, and reports those that remain",
  async (mode, mayWrite) => {
    const calls = [];
    const run = { mode, progress: noProgress(KINDS) };
    const carryOutRun = createCarryOutRunUseCase({
      tables: KINDS.map((plural) => ({
        kind: { plural },
        listLive: async () => [],
        async afterSync(options) {
          calls.push([plural, options.mayWrite]);
          return ["2 have no owner"];
        },
      })),
      directory: {
        list: async ({ plural }) =>
          plural === "switchedOff" ? { refused: "Clerk answered 402" } : { snapshots: [], embedded: [], next: null },
        estimateTotal: async () => 0,
      },
      runs: {
        claim: async () => run,
        find: async () => run,
        save: async () => true,
        finish: async (_run, error) => calls.push(["finished", error]),
        withoutNoted: async () => [],
        listUnlisted: async () => [],
      },
      checkKey: async () => ({ id: null }),
      describeError: String,
    });

    const { progress } = await carryOutRun("run_1", new AbortController().signal);
    expect(calls).toEqual([
      ["switchedOn", mayWrite],
      ["finished", null],
    ]);
    expect(skippedOf(progress, KINDS)).toEqual([
      { kind: "switchedOff", reason: expect.stringContaining("402") },
      { kind: "switchedOn", reason: "2 have no owner" },
    ]);
  },
);
