import { expect, it } from "vitest";
import { objectionTo } from "../../src/modules/sync/domain/sync-run.ts";

it.each([
  [0, 0, false],
  [1, 1, true],
  [10, 11, false],
  [11, 109, true],
  [11, 110, false],
])("objects to deleting %i of %i rows: %s", (extra, held, objects) => {
  expect(objectionTo("users", { extra, held }, true) !== undefined).toBe(objects);
});
