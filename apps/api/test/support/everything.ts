import { expect } from "vitest";
import { event, joined, userDeleted } from "./events.ts";
import { mirrorOf, populate, sourceOf, syncRun } from "./sync.ts";

/** Deliveries, reads, a subscription to `user.registered` that fills `heard`, a repair and the doctor. */
export async function exerciseEverything(service, clerk, heard) {
  populate(clerk, 80, 2, 40);
  const users = [...clerk.users.values()];
  const sent = users
    .slice(0, 60)
    .flatMap((user) => [service.deliver(event("user.created", user)), service.admin("/v1/users")]);
  expect(new Set((await Promise.all(sent)).map(({ status }) => status))).toEqual(new Set([200]));
  await service.feed(joined("orgmem_left", "org_0", "user_left"), userDeleted("user_left"));
  clerk.users.delete("user_59");

  expect(await syncRun(service, "repair")).toMatchObject({ status: "succeeded", counts: { missing: 61, extra: 1 } });
  expect(await mirrorOf(service.sql)).toEqual(sourceOf(clerk));
  await expect.poll(() => heard.toSorted()).toEqual(users.map(({ id }) => id).sort());
  expect(await service.all("/v1/deliveries?status=failed")).toEqual([]);
  expect((await service.admin("/v1/doctor")).body.checks.filter(({ status }) => status === "fail")).toEqual([]);
}
