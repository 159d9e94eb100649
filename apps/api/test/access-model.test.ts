import * as fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken, startClerk } from "./support/clerk.ts";
import { histories, MODEL_PLANS, playHistory, shuffledAndRepeated } from "./support/clerk-model.ts";
import { userCreated, userUpdated } from "./support/events.ts";
import { subscribed } from "./support/other-kinds.ts";
import { anyStorage } from "./support/storage.ts";

const SEED = Number(process.env.TEST_SEED ?? 20);
const RUNS = Number(process.env.TEST_RUNS ?? 6);
const worlds = (await fc.sample(histories, { seed: SEED, numRuns: RUNS })).map((history, n) =>
  playHistory(`h${n}`, history),
);

const BILLING = [
  ...["pro", "team", "org:pro", "user:pro"].map((slug) => ["plan", slug]),
  ...["invoices", "org:reports", "user:reports"].map((slug) => ["feature", slug]),
];

let app;
let clerk;
let has;
let database;
beforeAll(async () => {
  clerk = await startClerk();
  clerk.lists["billing/plans"].push(...MODEL_PLANS);
  app = await startApp(anyStorage, { ...clerk.env, ...SESSION_ENV }, (application) => {
    ({ has, database } = application);
    const guard = (key, condition) =>
      application.app.get(
        `/${key.replaceAll(":", "-")}/:id`,
        { config: { access: { member: ":id", ...condition } } },
        () => ({}),
      );
    for (const role of worlds.flatMap(({ roleKeys }) => roleKeys)) guard(role, { role });
    for (const permission of worlds.flatMap(({ permissionKeys }) => permissionKeys)) guard(permission, { permission });
    for (const [n, [what, slug]] of BILLING.entries()) {
      guard(`paid${n}`, { [what]: slug });
      application.app.get(`/paid${n}`, { config: { access: { [what]: slug } } }, () => ({}));
    }
  });
});
afterAll(() => app.stop().finally(clerk.close));

const keep = async (keys, isHeld) => {
  const answers = await Promise.all(keys.map(isHeld));
  return keys.filter((_, n) => answers[n]).sort();
};

it.for([...worlds.keys()])("agrees with a model of Clerk on random history %i, in any order of delivery", async (n) => {
  const { events, organizationId, userIds, roleKeys, permissionKeys, truthOf } = worlds[n];
  const deliveries = await shuffledAndRepeated([...events, ...userIds.map((id) => userCreated(id))], SEED + n);
  while (deliveries.length > 0) await Promise.all(deliveries.splice(0, 8).map((each) => app.deliver(each)));
  expect(await app.all("/v1/deliveries?status=failed")).toEqual([]);

  for (const userId of userIds) {
    const truth = truthOf(userId);
    const expected = { roles: truth ? [truth.role] : [], permissions: truth?.permissions ?? [] };
    const token = sessionToken(userId);
    const isLetIn = async (key) =>
      (await app.call(`/${key.replaceAll(":", "-")}/${organizationId}`, { token })).status === 200;
    const rows = await app.sql(
      "select role, permission from rosterd.member_permissions where identity_provider_user_id = $1 order by permission",
      [userId],
    );
    expect({
      has: {
        roles: await keep(roleKeys, (role) => has({ userId, organizationId, role })),
        permissions: await keep(permissionKeys, (permission) => has({ userId, organizationId, permission })),
      },
      guard: { roles: await keep(roleKeys, isLetIn), permissions: await keep(permissionKeys, isLetIn) },
      view: rows,
    }).toEqual({
      has: expected,
      guard: expected,
      view: expected.permissions.map((permission) => ({ role: truth.role, permission })),
    });
  }
});

it.for([...worlds.keys()])("gives a policy the same answers as a route's access, after history %i", async (n) => {
  const { organizationId, userIds, roleKeys, permissionKeys } = worlds[n];
  await app.deliver(subscribed(userIds[n % 3], "pro"));
  if (n % 2) await app.deliver(userUpdated(userIds[0], { banned: true }));

  // Each question is a route, and the call that stands for its access.
  const ofKey = (call) => (key) => [`/${key.replaceAll(":", "-")}/${organizationId}`, `${call}($1, '${key}')`];
  const questions = [
    [`/v1/organizations/${organizationId}`, "organization_ids() @> array[$1]"],
    ...roleKeys.map(ofKey("has_role")),
    ...permissionKeys.map(ofKey("has_permission")),
    ...BILLING.flatMap(([what, slug], index) => [
      [`/paid${index}`, `has_${what}('${slug}')`],
      [`/paid${index}/${organizationId}`, `has_${what}('${slug}', $1)`],
    ]),
  ];
  for (const sub of userIds) {
    const token = sessionToken(sub);
    const [{ answers }] = await database.transaction(async (tx) => {
      await tx.query("select set_config('request.jwt.claims', $1, true)", [
        Buffer.from(token.split(".")[1], "base64url").toString(),
      ]);
      return tx.query(`select array[${questions.map(([, call]) => `rosterd.${call}`)}] as answers`, [organizationId]);
    });
    const statuses = await Promise.all(questions.map(async ([path]) => (await app.call(path, { token })).status));
    expect(questions.filter((_, index) => answers[index])).toEqual(
      questions.filter((_, index) => statuses[index] === 200),
    );
  }
});
