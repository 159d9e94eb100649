import * as fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEveryDatabase, startApp } from "./support/app.ts";
import { deliverInBatches, numbered, withArrivals } from "./support/arrivals.ts";
import { groupHistories, playGroupHistory } from "./support/directory-groups.ts";
import { erasureHistories, playErasureHistory } from "./support/erasure-model.ts";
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

  // test/unit/convergence.test.ts runs thousands of these cases in memory. These few check the SQL and the locks.
  const few = { seed: 20_260_101, numRuns: 12 };

  it("ends in the state that the model predicts", async () => {
    await fc.assert(
      fc.asyncProperty(
        withArrivals(steps(3, 4, 24), ({ length }) => length),
        async ([history, batches]) => {
          const scope = freshId("p").replace("_", "");
          const deliveries = toDeliveries(scope, history);
          await deliverInBatches(app, deliveries, batches);
          expect(await observe(scope, app.sql, app)).toEqual(predict(deliveries));
        },
      ),
      few,
    );
    expect(await app.all("/v1/deliveries?status=failed")).toEqual([]);
  });

  it("erases the same invitations, entries and mentions of an address", async () => {
    const stories = withArrivals(erasureHistories, (history) => playErasureHistory("", history).events.length);
    await fc.assert(
      fc.asyncProperty(stories, async ([history, batches]) => {
        const scope = freshId("e");
        const { events, kept } = playErasureHistory(scope, history);
        await deliverInBatches(app, numbered(scope, events), batches);
        const idsOf = async (from) =>
          (
            await app.sql(`select distinct id from (${from}) found(id) where starts_with(id, $1) order by 1`, [
              `${scope}_`,
            ])
          ).map(({ id }) => id);
        const withEmail = (table) => `select id from rosterd.${table} where email is not null`;
        expect(await idsOf(`${withEmail("invitations")} union ${withEmail("waitlist_entries")}`)).toEqual(kept);
        const mentioned =
          "select subject_id from rosterd.deliveries join rosterd.delivery_mentions on id = delivery_id";
        expect(await idsOf(mentioned)).toEqual(kept);
      }),
      few,
    );
  });

  it("ends with the members of directory groups that the model predicts", async () => {
    const stories = withArrivals(groupHistories, (history) => playGroupHistory("", history).events.length);
    await fc.assert(
      fc.asyncProperty(stories, async ([history, batches]) => {
        const scope = freshId("d");
        const { events, members } = playGroupHistory(scope, history);
        await deliverInBatches(app, numbered(scope, events), batches);
        const rows = await app.sql(
          `select concat_ws(' ', group_id, directory_user_id, coalesce(identity_provider_user_id, 'null')) as line
           from rosterd.directory_group_memberships where deleted_at is null and starts_with(group_id, $1)`,
          [`${scope}_`],
        );
        expect(rows.map(({ line }) => line).sort()).toEqual(members);
      }),
      few,
    );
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
