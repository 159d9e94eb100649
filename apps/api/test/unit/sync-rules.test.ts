import { expect, it } from "vitest";
import { findOrigin } from "../../src/modules/sync/domain/row-origin.ts";
import { findReasonNotToDelete } from "../../src/modules/sync/domain/sync-run.ts";

it.each([
  [0, 0, false],
  [1, 1, true],
  [10, 11, false],
  [11, 109, true],
  [11, 110, false],
])("objects to deleting %i of %i rows: %s", (extra, held, objects) => {
  expect(findReasonNotToDelete("users", { extra, held }, true) !== undefined).toBe(objects);
});

const [EARLIER, CHANGED, LATER] = ["01", "02", "03"].map((day) => `2026-01-${day}T00:00:00.000Z`);
const ONLY = { id: "ins_b", configuredAt: null, hasOtherInstances: false };
const CONFIGURED = { ...ONLY, configuredAt: CHANGED };

it.each([
  ["names the key's instance", { instanceId: "ins_b", firstSeenAt: EARLIER }, CONFIGURED, "own"],
  ["names another instance", { instanceId: "ins_a", firstSeenAt: LATER }, CONFIGURED, "foreign"],
  ["names none, where there has only been one instance", { firstSeenAt: EARLIER }, ONLY, "own"],
  ["names none, and is older than the setting", { firstSeenAt: EARLIER }, CONFIGURED, "unknown"],
  ["names none, and is newer than the setting", { firstSeenAt: LATER }, CONFIGURED, "own"],
  ["names none, beside another instance's webhooks", {}, { ...ONLY, hasOtherInstances: true }, "unknown"],
  ["names the only instance, when the key's is not known", { instanceId: "ins_a" }, { ...ONLY, id: null }, "own"],
  [
    "names one of several, when the key's is not known",
    { instanceId: "ins_a" },
    { id: null, hasOtherInstances: true },
    "foreign",
  ],
])("finds the origin of a row that %s", (_name, row, key, origin) => {
  expect(findOrigin(row, key)).toBe(origin);
});
