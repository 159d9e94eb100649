import { isDeepStrictEqual } from "node:util";
import { expect, it } from "vitest";
import { applying } from "../../src/mirror/domain/decide.ts";
import { merging } from "../../src/mirror/domain/read-events.ts";
import { PLAN } from "../../src/modules/billing/domain/plan.ts";
import { event, T0 } from "../support/events.ts";
import { createMemoryMirror } from "../support/memory-mirror.ts";
import { itemData, lifecycle, permutations, planData } from "../support/other-kinds.ts";

it("leaves a payer's items in the same state in every order of the story's events", () => {
  const events = lifecycle("org_1").map(([each]) => each);
  function play(order) {
    const mirror = createMemoryMirror();
    for (const index of order) mirror.deliver(events[index], `msg_${index}`);
    return mirror.fieldsOf("subscriptionItem");
  }
  const inOrder = play([...events.keys()]);
  expect(Object.values(inOrder).map(({ planId, status, organizationId }) => [planId, status, organizationId])).toEqual([
    ["cplan_free", "active", "org_1"],
    ["cplan_pro", "ended", "org_1"],
    ["cplan_max", "ended", "org_1"],
  ]);
  const differing = permutations([...events.keys()]).filter((order) => !isDeepStrictEqual(play(order), inOrder));
  expect(differing).toEqual([]);
});

const copy = (amount, timestamp) => (mirror) =>
  mirror.deliver(
    event(
      "subscriptionItem.updated",
      itemData("user_1", "pro", "active", { plan: { slug: "pro", amount } }),
      timestamp,
    ),
  );

it("keeps the price from Clerk's list of plans, whichever copies come before or after it", () => {
  const listed = PLAN.read({ ...planData("pro"), fee: { amount: 900 } }, { timestampMs: T0 + 1, id: "api" });
  const list = (mirror) => mirror.commit(applying(merging(PLAN, listed, "sync")));
  for (const order of permutations([copy(1, T0), list, copy(2, T0 + 2)])) {
    const mirror = createMemoryMirror();
    for (const step of order) step(mirror);
    expect(mirror.row("plan", "cplan_pro").amount).toBe(900);
  }
});

it("takes the price of the latest copy while there is no list, and announces the plan once", () => {
  const mirror = createMemoryMirror();
  for (const step of [copy(2, T0 + 2), copy(1, T0)]) step(mirror);
  expect(mirror.row("plan", "cplan_pro").amount).toBe(2);
  expect(mirror.changes.filter(({ type }) => type.startsWith("plan."))).toMatchObject([{ type: "plan.created" }]);
});
