import { logger } from "@rosterd/kernel";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { event, freshId, joined, T0, userCreated, userData, userDeleted, userUpdated } from "./support/events.ts";

onEitherDatabase("the user mirror", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage);
  });
  afterAll(() => app.stop());
  const read = async (id) => (await app.admin(`/v1/users/${id}?includeDeleted=true`)).body;

  it("maps every field, and finds the user by either id", async () => {
    const id = freshId("user");
    await app.feed(
      userCreated(id, {
        primary_email_address_id: "b",
        email_addresses: [
          { id: "a", email_address: "a@example.com", verification: { status: "verified" } },
          { id: "b", email_address: "b@example.com", verification: null },
        ],
        primary_phone_number_id: "p",
        phone_numbers: [{ id: "p", phone_number: "+15550100100" }],
        username: "handle",
        image_url: "https://img.example.com/a",
        external_id: "legacy-7",
        banned: true,
        locked: true,
        public_metadata: { a: 1 },
        unsafe_metadata: { b: [2] },
        private_metadata: { c: null },
        last_sign_in_at: T0 + 5,
        updated_at: T0 + 7,
      }),
    );
    const user = await read(id);
    expect(user).toEqual({
      id: expect.stringMatching(/^usr_[0-9a-z]{26}$/),
      identityProviderUserId: id,
      email: "b@example.com",
      emailVerified: false,
      emails: ["a@example.com", "b@example.com"],
      phone: "+15550100100",
      username: "handle",
      firstName: "First",
      lastName: "Last",
      imageUrl: "https://img.example.com/a",
      externalId: "legacy-7",
      banned: true,
      locked: true,
      lockedUntil: null,
      identities: [],
      lastActiveAt: null,
      legalAcceptedAt: null,
      locale: null,
      twoFactorEnabled: false,
      deprovisioned: false,
      publicMetadata: { a: 1 },
      unsafeMetadata: { b: [2] },
      privateMetadata: { c: null },
      lastSignInAt: "2026-01-01T00:00:00.005Z",
      createdAt: "2026-01-01T00:00:00.000Z",
      updatedAt: "2026-01-01T00:00:00.007Z",
      deletedAt: null,
    });
    expect(await read(user.id)).toEqual(user);
  });

  it("keeps the update when the create arrives after it", async () => {
    const id = freshId("user");
    expect((await app.feed(userUpdated(id, { first_name: "New" }), userCreated(id))).status).toBe("stale");
    expect((await read(id)).firstName).toBe("New");
  });

  it("keeps a user deleted, with the same id, when a newer update arrives", async () => {
    const id = freshId("user");
    await app.feed(userCreated(id));
    const before = await read(id);
    expect((await app.feed(userDeleted(id), userUpdated(id, { updated_at: T0 + 9e9 }))).status).toBe("stale");
    expect((await app.admin(`/v1/users/${id}`)).status).toBe(404);
    expect(await read(id)).toMatchObject({ id: before.id, email: null, deletedAt: new Date(T0).toISOString() });
  });

  it("erases a deleted user from every table, whether their events come before or after", async () => {
    const id = freshId("user");
    const mark = `Marker${id}`;
    const personal = { first_name: mark, email: `${mark}@example.com`, unsafe_metadata: { mark }, external_id: mark };
    const events = [
      userCreated(id, personal),
      event("session.created", { id: "sess_1", user_id: id, user: userData(id, personal) }),
      event("email.created", { id: "ema_1", user_id: id, to_email_address: personal.email }),
      event("subscription.created", { id: "sub_1", payer: { user_id: id, first_name: mark } }),
      joined(freshId("orgmem"), "org_1", id, {
        public_metadata: { mark },
        public_user_data: { user_id: id, first_name: mark },
      }),
    ];
    await app.feed(...events);
    expect(await app.dump()).toContain(mark);
    await app.feed(event("user.deleted", { id, deleted: true, external_id: mark }));
    expect(await app.dump()).not.toContain(mark);
    expect((await app.feed(...events)).payload).toBeNull();
    await app.admin("/v1/deliveries/replay", { json: { userId: id } });
    expect(await app.dump()).not.toContain(mark);
    expect(await app.all(`/v1/deliveries?userId=${id}`)).toHaveLength(11);
  });

  it("erases payloads that share a commit with the delete", async () => {
    const ids = Array.from({ length: 20 }, () => freshId("user"));
    const session = (id) =>
      event("session.created", { id: "sess_2", user_id: id, user: userData(id, { first_name: "Racing" }) });
    await Promise.all(
      ids.flatMap((id) => [session(id), userDeleted(id), session(id)]).map((each) => app.deliver(each)),
    );
    expect(await app.dump()).not.toContain("Racing");
  });

  it("stores no one-time code, message body, backup code or invitation link", async () => {
    const phones = { phone_numbers: [{ id: "p", backup_codes: ["HUSH"] }] };
    await app.feed(
      event("email.created", {
        id: "e",
        subject: "HUSH",
        body: "HUSH",
        body_plain: "HUSH",
        data: { otp_code: "HUSH" },
        to_email_address: "HUSH@example.com",
      }),
      event("sms.created", { id: "s", message: "HUSH", data: { otp_code: "HUSH" } }),
      event("organizationInvitation.created", { id: "i", url: "https://example.com/?ticket=HUSH" }),
      event("waitlistEntry.updated", { id: "w", invitation: { url: "https://example.com/?ticket=HUSH" } }),
      event("session.created", { id: "s", user: userData(freshId("user"), phones) }),
      userCreated(freshId("user"), phones),
    );
    expect(await app.dump()).not.toContain("HUSH");
  });

  const nested = (levels) => `${'{"a":'.repeat(levels)}1${"}".repeat(levels)}`;
  it.each([
    [
      "a __proto__ key",
      '{"__proto__":{"admin":true},"constructor":{"prototype":1}}',
      '{"__proto__":{"admin":true},"constructor":{"prototype":1}}',
    ],
    ["U+0000 and lone surrogates", '{"k\\u0000":["\\ud800","a\\u0000"]}', '{"k\uFFFD":["\uFFFD","a\uFFFD"]}'],
    ["a number too large", '{"a":1e999}', '{"a":null}'],
    ["100 levels", nested(100), nested(100)],
    ["50,000 levels", nested(50_000), nested(100).replace("1", "null")],
  ])("syncs a ban whose metadata has %s", async (_name, metadata, expected) => {
    const id = freshId("user");
    const delivery = await app.feed(
      `{"type":"user.updated","data":{"id":"${id}","banned":true,"unsafe_metadata":${metadata}}}`,
    );
    expect(delivery).toMatchObject({ status: "applied", payload: { type: "user.updated" } });
    const user = await read(id);
    expect([user.banned, JSON.stringify(user.unsafeMetadata)]).toEqual([true, expected]);
  });

  it("warns when it cuts metadata, and only then", async () => {
    const warn = vi.spyOn(logger, "warn");
    for (const levels of [100, 101])
      await app.feed(userCreated(`user_deep${levels}`, { public_metadata: JSON.parse(nested(levels)) }));
    expect(warn.mock.calls).toMatchObject([[{ subjectId: "user_deep101" }, "mirror.metadata.cut"]]);
    warn.mockRestore();
  });

  it("syncs names that are hostile or huge, and fields of the wrong type", async () => {
    const id = freshId("user");
    const huge = Array.from({ length: 4000 }, (_, i) => String.fromCodePoint(0x20000 + ((i * 7919) % 40_000))).join("");
    const odd = {
      first_name: "a\0\ud800'\"\\{}",
      last_name: huge,
      username: huge,
      email: huge,
      phone_numbers: 7,
      created_at: "soon",
      updated_at: 1e300,
    };
    await app.feed(userCreated(id, odd));
    expect(await read(id)).toMatchObject({
      firstName: "a\uFFFD\uFFFD'\"\\{}",
      lastName: huge,
      phone: null,
      createdAt: null,
      updatedAt: null,
    });
  });

  it("fails only the guilty event of a batch, and applies it on replay", async () => {
    await app.sql("alter table rosterd.users add constraint picky check (first_name <> 'Guilty')");
    const ids = Array.from({ length: 40 }, () => freshId("user"));
    const guilty = [ids[13], ids[27], ids[31]];
    const answers = await Promise.all(
      ids.map((id) => app.deliver(userCreated(id, { first_name: guilty.includes(id) ? "Guilty" : "Fine" }), { id })),
    );
    expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
    for (const id of ids) {
      expect((await app.admin(`/v1/deliveries/${id}`)).body.status).toBe(guilty.includes(id) ? "failed" : "applied");
      expect((await app.admin(`/v1/users/${id}`)).status).toBe(guilty.includes(id) ? 404 : 200);
    }
    const replay = async (id) => (await app.admin(`/v1/deliveries/${id}/replay`, { method: "POST" })).body;
    expect(await replay(guilty[0])).toMatchObject({ status: "failed", error: expect.stringContaining("picky") });

    await app.sql("alter table rosterd.users drop constraint picky");
    expect(await replay(guilty[0])).toMatchObject({ status: "applied", error: null });
    expect(await replay(guilty[0])).toMatchObject({ status: "applied" });
    await app.deliver(userCreated(guilty[1], { first_name: "Guilty" }), { id: guilty[1] });
    const bulk = await app.admin("/v1/deliveries/replay", { json: { status: "failed" } });
    expect(bulk.body).toEqual({ replayed: 1, applied: 1, stale: 0, ignored: 0, failed: 0 });
    for (const id of guilty) expect((await read(id)).firstName).toBe("Guilty");
  });

  it("refuses a replay with no filter, a misspelt one, or of an unknown delivery", async () => {
    expect((await app.admin("/v1/deliveries/replay", { json: {} })).status).toBe(400);
    expect((await app.admin("/v1/deliveries/replay", { json: { status: "failed", typ: "x" } })).status).toBe(400);
    expect(
      (
        await app.admin("/v1/deliveries/nope/replay", {
          method: "POST",
          headers: { "content-type": "application/json" },
        })
      ).status,
    ).toBe(404);
  });

  it("replays into the mirror a delivery that was stored as ignored", async () => {
    const payload = JSON.stringify(joined("orgmem_old", "org_old", "user_old"));
    await app.sql(
      "insert into rosterd.deliveries (id, type, status, payload) values ('old', 'organizationMembership.created', 'ignored', $1)",
      [payload],
    );
    await app.admin("/v1/deliveries/replay", { json: { status: "ignored", type: "organizationMembership.created" } });
    expect(await app.all("/v1/organizations/org_old/memberships")).toMatchObject([{ id: "orgmem_old" }]);
    await app.feed(userDeleted("user_old"));
    expect((await app.admin("/v1/deliveries/old")).body.payload).toBeNull();
  });
});
