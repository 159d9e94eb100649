import * as fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEveryDatabase, startApp } from "./support/app.ts";
import {
  event,
  freshId,
  joined,
  left,
  organizationData,
  organizationDeleted,
  T0,
  userCreated,
} from "./support/events.ts";
import { observe, predict, steps, toDeliveries } from "./support/model.ts";

onEveryDatabase("any order and any repeats", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage);
  });
  afterAll(() => app.stop());
  const members = async (id) => (await app.all(`/v1/organizations/${id}/memberships`)).map((m) => m.id);

  it("ends in the state that the model predicts", async () => {
    let run = 0;
    const arrivals = steps(3, 4, 24).chain((history) => {
      const indexes = history.map((_, index) => index);
      const order = fc
        .subarray(indexes)
        .chain((repeats) =>
          fc.shuffledSubarray([...indexes, ...repeats], { minLength: indexes.length + repeats.length }),
        );
      return fc.tuple(fc.constant(history), order, fc.constantFrom(1, 4, 50));
    });
    await fc.assert(
      fc.asyncProperty(arrivals, async ([history, order, atOnce]) => {
        const scope = `p${run++}`;
        const deliveries = toDeliveries(scope, history);
        for (let start = 0; start < order.length; start += atOnce) {
          const sent = order
            .slice(start, start + atOnce)
            .map((index) => app.deliver(deliveries[index].event, { id: deliveries[index].id }));
          for (const { status } of await Promise.all(sent)) expect(status).toBe(200);
        }
        expect(await observe(scope, app.sql, app)).toEqual(predict(deliveries));
      }),
      { seed: 20_260_101, numRuns: 60 },
    );
    expect(await app.all("/v1/deliveries?status=failed")).toEqual([]);
  });

  it("lists a member who arrives before their user, and takes the organization from the event", async () => {
    const [organization, user] = [freshId("org"), freshId("user")];
    await app.feed(joined("orgmem_early", organization, user, { permissions: ["org:a:read"] }));
    expect((await app.admin(`/v1/organizations/${organization}`)).body.name).toBe("Company");
    const expected = [
      {
        id: "orgmem_early",
        organizationId: organization,
        identityProviderUserId: user,
        role: "org:member",
        permissions: ["org:a:read"],
      },
    ];
    expect(await app.all(`/v1/users/${user}/memberships`)).toMatchObject(expected);
    await app.feed(userCreated(user));
    const { id } = (await app.admin(`/v1/users/${user}`)).body;
    expect(await app.all(`/v1/users/${id}/memberships`)).toMatchObject(expected);
  });

  it("keeps a member who left and rejoined when the old delete arrives last", async () => {
    const pair = [freshId("org"), freshId("user")];
    await app.feed(joined("orgmem_z_first", ...pair), joined("orgmem_a_second", ...pair, { created_at: T0 + 1 }));
    expect(await members(pair[0])).toEqual(["orgmem_a_second"]);
    await app.feed(left("orgmem_z_first", ...pair));
    expect(await members(pair[0])).toEqual(["orgmem_a_second"]);
  });

  it("does not let a membership revive a deleted organization", async () => {
    const [organization, user] = [freshId("org"), freshId("user")];
    await app.feed(userCreated(user), organizationDeleted(organization));
    expect((await app.feed(joined(freshId("orgmem"), organization, user))).status).toBe("stale");
    expect(
      (await app.feed(event("organization.updated", organizationData(organization, { updated_at: T0 + 9 })))).status,
    ).toBe("stale");
    expect((await app.admin(`/v1/organizations/${organization}`)).status).toBe(404);
    expect(await app.all(`/v1/users/${user}/memberships`)).toEqual([]);
  });
});
