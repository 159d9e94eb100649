import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { commitInBatches, numbered, withArrivals } from "../support/arrivals.ts";
import { groupHistories, playGroupHistory } from "../support/directory-groups.ts";
import { erasureHistories, playErasureHistory } from "../support/erasure-model.ts";
import { createMemoryMirror, KINDS } from "../support/memory-mirror.ts";
import { predict, steps, toDeliveries } from "../support/model.ts";
import { eventsOf, otherKindStories } from "../support/other-kinds-model.ts";

const play = (deliveries, batches) => commitInBatches(createMemoryMirror(), deliveries, batches);
const live = (rows) => rows.filter(({ deletedAt }) => !deletedAt);

describe("any order, any repeats and any batches", () => {
  it("give the users, organizations and memberships that the model predicts", () => {
    fc.assert(
      fc.property(
        withArrivals(steps(3, 4, 24), ({ length }) => length),
        ([history, batches]) => {
          const deliveries = toDeliveries("s", history);
          const mirror = play(deliveries, batches);
          const shown = (name, show) =>
            Object.fromEntries(Object.entries(mirror.fieldsOf(name)).map(([id, row]) => [id, show(row)]));
          const words = (name, ...fields) =>
            shown(name, (row) =>
              [row.deletedAt && "deleted", ...fields.map((field) => row[field]), row.privateMetadata.note]
                .filter(Boolean)
                .join(" "),
            );
          // Which of two live memberships is listed is a rule of the reading SQL.
          const { listed: _listed, ...predicted } = predict(deliveries);
          expect({
            users: words("user", "firstName", "email"),
            organizations: words("organization", "name"),
            memberships: words("membership", "role"),
            members: shown("membership", (row) => row.identityProviderUserId),
          }).toEqual(predicted);
        },
      ),
      { seed: 20_260_101, numRuns: 800 },
    );
  });

  it("end the other kinds in one state", () => {
    const stateOf = (mirror) =>
      KINDS.flatMap(({ name }) =>
        live(Object.values(mirror.fieldsOf(name))).map((row) => `${name} ${JSON.stringify(row)}`),
      ).sort();
    fc.assert(
      fc.property(otherKindStories, ([history, batches]) => {
        const deliveries = numbered("s", eventsOf("s", history));
        const inOrder = stateOf(
          play(
            deliveries,
            deliveries.map((_, n) => [n]),
          ),
        );
        expect(stateOf(play(deliveries, batches))).toEqual(inOrder);
        if (history.ends.includes("user")) expect(inOrder.join()).not.toContain("user_");
        if (history.ends.includes("organization")) expect(inOrder.join()).not.toContain("org_");
      }),
      { seed: 20_260_102, numRuns: 250 },
    );
  });

  it("erase the records of exactly those addresses that a deleted user had verified", () => {
    const stories = withArrivals(erasureHistories, (history) => playErasureHistory("s", history).events.length);
    fc.assert(
      fc.property(stories, ([history, batches]) => {
        const { events, kept } = playErasureHistory("s", history);
        const mirror = play(numbered("s", events), batches);
        const records = [...mirror.rows("invitation"), ...mirror.rows("waitlistEntry")];
        expect(records.flatMap(({ id, email }) => (email ? id : [])).sort()).toEqual(kept);
      }),
      { seed: 20_260_103, numRuns: 600 },
    );
  });

  it("give the members of directory groups that the model predicts", () => {
    const stories = withArrivals(groupHistories, (history) => playGroupHistory("s", history).events.length);
    fc.assert(
      fc.property(stories, ([history, batches]) => {
        const { events, members } = playGroupHistory("s", history);
        const rows = live(play(numbered("s", events), batches).rows("directoryGroupMembership"));
        expect(rows.map((row) => `${row.groupId} ${row.directoryUserId} ${row.identityProviderUserId}`).sort()).toEqual(
          members,
        );
      }),
      { seed: 20_260_104, numRuns: 600 },
    );
  });
});
