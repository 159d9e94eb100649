import { afterAll, beforeAll, expect, it } from "vitest";
import { isoTime } from "../src/shared/domain/iso-time.ts";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { freshId, joined, userCreated, userDeleted, userUpdated } from "./support/events.ts";

onEitherDatabase("lists and search", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage);
    await app.feed(
      userCreated("user_a", { first_name: "Émile", last_name: "O'Test", email: "Mixed.Case@Example.com" }),
      userCreated("user_b", { first_name: "100%", last_name: "a_b", username: "back\\slash" }),
      userCreated("user_c", { first_name: "1000", last_name: "axb" }),
    );
    await Promise.all(
      Array.from({ length: 45 }, (_, n) =>
        app.feed(userCreated(`user_n${n}`), joined(`orgmem_${n}`, `org_${n}`, "user_a")),
      ),
    );
  });
  afterAll(() => app.stop());

  it.each([
    ["email", "mixed.case@EXAMPLE.com", ["user_a"]],
    ["email", "mixed", []],
    ["q", "MIXED.c", ["user_a"]],
    ["q", "émi", ["user_a"]],
    ["q", "émile o'", ["user_a"]],
    ["q", "o't", ["user_a"]],
    ["q", "mile", []],
    ["q", "100%", ["user_b"]],
    ["q", "a_", ["user_b"]],
    ["q", "back\\", ["user_b"]],
    ["q", "%", []],
    ["q", "' or 1=1 --", []],
  ])("finds by %s=%s", async (field, text, expected) => {
    const found = await app.all(`/v1/users?${field}=${encodeURIComponent(text)}`);
    expect(found.map((user) => user.identityProviderUserId)).toEqual(expected);
  });

  it.each(["/v1/users", "/v1/deliveries", "/v1/organizations", "/v1/users/user_a/memberships"])(
    "neither skips nor repeats in %s during writes",
    async (path) => {
      const victim = freshId("user");
      await app.feed(userCreated(victim));
      const before = (await app.all(path)).map(({ id }) => id);
      const seen = [];
      for (let cursor = ""; cursor !== undefined; ) {
        const { body } = await app.admin(`${path}?limit=7${cursor}`);
        seen.push(...body.items.map(({ id }) => id));
        const added = joined(freshId("orgmem"), freshId("org"), "user_a");
        await app.feed(userCreated(freshId("user")), userUpdated("user_n3"), userDeleted(victim), added);
        cursor = body.hasMore ? `&cursor=${body.nextCursor}` : undefined;
      }
      expect(before.length).toBeGreaterThan(40);
      expect(seen.filter((id) => before.includes(id))).toEqual(before);
    },
  );

  it("gives 20 by default, and no cursor on the last page", async () => {
    expect((await app.admin("/v1/users")).body.items).toHaveLength(20);
    expect((await app.admin("/v1/users?q=émile&limit=1")).body).toEqual({ items: [expect.anything()], hasMore: false });
  });

  const forged = (text) => Buffer.from(text).toString("base64url");
  it.each([
    ["/v1/users?limit=0", "limit"],
    ["/v1/users?limit=101", "limit"],
    ["/v1/users?limit=ten", "limit"],
    ["/v1/users?cursor=!!", "cursor"],
    ["/v1/users?q=%00", "q"],
    ["/v1/users/%00", "id"],
    ["/v1/deliveries?status=lost", "status"],
    [`/v1/organizations?cursor=${forged("users:usr_1")}`, "cursor"],
    [`/v1/users?cursor=${forged("users:\0")}`, "cursor"],
    [`/v1/deliveries?cursor=${forged("deliveries:99999999999999999999:x")}`, "cursor"],
  ])("names the field that is wrong in %s", async (path, field) => {
    const { status, body } = await app.admin(path);
    expect([status, body.details[0].path]).toEqual([400, field]);
    expect(body.message).toContain(field);
  });
});

it("writes a time as toISOString does, up to the year 9999", () => {
  const times = [0, 1, 86_399_999, 86_400_000, 253_402_300_799_999];
  for (let n = 1; n < 3000; n++) times.push((n * 84_467_440_737) % 253_402_300_800_000, 1_767_225_600_000 + n * 61_007);
  expect(times.map(isoTime)).toEqual(times.map((ms) => new Date(ms).toISOString()));
});
