import { backoffSeconds } from "@rosterd/database/backoff";
import { expect, it } from "vitest";
import { retryDelaySeconds } from "../../src/modules/webhooks/clerk-webhooks/domain/delivery.ts";

it("has a failed delivery wait ten seconds, and then twice as long each time, up to an hour", () => {
  expect([1, 2, 3, 9, 10, 5000].map(retryDelaySeconds)).toEqual([10, 20, 40, 2560, 3600, 3600]);
});

it("lengthens a wait by the jitter, but never beyond the longest wait", () => {
  const waits = [1, 3, 4].map((failures) => backoffSeconds({ firstSeconds: 2, maxSeconds: 20 }, failures, 0.5));
  expect(waits).toEqual([3, 12, 20]);
});
