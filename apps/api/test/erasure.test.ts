import { readFileSync } from "node:fs";
import { afterEach, expect, it, onTestFinished } from "vitest";
import { digestOf } from "../src/mirror/domain/address.ts";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { startClerk } from "./support/clerk.ts";
import { groupMemberEvent } from "./support/directory-groups.ts";
import { event, userCreated, userDeleted, userUpdated } from "./support/events.ts";
import { waitlistData } from "./support/other-kinds.ts";
import { from010 } from "./support/releases.ts";
import { anyStorage } from "./support/storage.ts";
import { syncRun } from "./support/sync.ts";

let app;
afterEach(() => app.stop());

const EXAMPLES = process.env.CLERK_EXAMPLE_EVENTS;
const person = (user_id, mark) => ({
  user_id,
  first_name: mark,
  identifier: `${mark}@example.com`,
  image_url: `https://img.example.com/${mark}`,
});
const invitation = (inviter, more = {}) =>
  event("organizationInvitation.created", {
    id: "orginv_1",
    email_address: "guest@example.com",
    role: "org:member",
    public_inviter_data: inviter,
    ...more,
  });
const payloadOf = async (id) => (await app.admin(`/v1/deliveries/${id}`)).body.payload;

onEitherDatabase("erasing someone whom another's event names", (storage) => {
  it("takes what it says of them, whichever came first, and leaves the rest", async () => {
    app = await startApp(storage);
    const byId = [
      invitation(person("user_1", "Marker")),
      invitation({ first_name: "Marker" }, { inviter_id: "user_1" }),
      { ...invitation(person("user_1", "Marker"), { user_id: "user_guest" }), type: "organizationInvitation.accepted" },
      event("session.created", { id: "sess_1", user_id: "user_guest", actor: { sub: "user_1", name: "Marker" } }),
    ];
    const email_address = "MARKER@example.com";
    const byAddress = [
      invitation(null, { email_address }),
      event("waitlistEntry.updated", { id: "wle_1", email_address, invitation: { email_address } }),
      event("organizationDomain.created", { id: "orgdmn_1", affiliation_email_address: email_address }),
    ];
    const ids = [];
    for (const sent of [...byId, ...byAddress]) {
      const { id, payload } = await app.feed(sent);
      expect(payload).toEqual(sent);
      ids.push(id);
    }
    await app.feed(userCreated("user_1", { email: "marker@example.com" }), userDeleted("user_1"));
    expect(await app.dump()).not.toMatch(/marker/i);
    expect(await payloadOf(ids[0])).toEqual(invitation(null));

    await app.feed(...byId);
    await app.admin("/v1/deliveries/replay", { json: { status: "ignored" } });
    expect(await app.dump()).not.toMatch(/marker/i);
  });

  it("takes the address that an erased user was invited at, though it was not theirs at the end", async () => {
    app = await startApp(storage);
    await app.feed(invitation(null, { user_id: "user_1", email_address: "marker@example.com" }), userDeleted("user_1"));
    expect(await app.dump()).not.toContain("marker");
  });

  it("erases nothing of an address that the user never verified", async () => {
    app = await startApp(storage);
    const email_addresses = [
      { id: "idn_1", email_address: "guest@example.com", verification: { status: "unverified" } },
    ];
    const { id } = await app.feed(invitation(null, { organization_id: "org_1" }));
    await app.feed(event("waitlistEntry.created", waitlistData("wle_1", "guest@example.com")));
    await app.feed(
      userCreated("user_1", { email_addresses }),
      userDeleted("user_1"),
      userUpdated("user_1", { email_addresses }),
    );
    for (const list of ["organizations/org_1/invitations", "waitlist-entries"])
      expect(await app.all(`/v1/${list}`)).toMatchObject([{ email: "guest@example.com" }]);
    expect((await payloadOf(id)).data.email_address).toBe("guest@example.com");
  });

  it("keeps an invitation when a repair only infers its invitee's delete, and erases it when the delete arrives", async () => {
    const clerk = await startClerk();
    onTestFinished(clerk.close);
    app = await startApp(storage, clerk.env);
    const entries = ["wle_1", "wle_2"].map((id) => waitlistData(id, "user_1@example.com"));
    await app.feed(userCreated("user_1"), event("waitlistEntry.created", entries[0]));
    clerk.lists.waitlist_entries.push(...entries);
    await syncRun(app, "repair", true);
    expect((await app.admin("/v1/users/user_1")).status).toBe(404);
    await app.feed(event("waitlistEntry.created", waitlistData("wle_3", "user_1@example.com")));
    expect(await app.all("/v1/waitlist-entries")).toHaveLength(3);
    await app.feed(userDeleted("user_1"));
    expect(await app.all("/v1/waitlist-entries")).toEqual([]);
  });

  it("drops a failed invitation whose invitee is erased, whichever came first", async () => {
    app = await startApp(storage);
    await app.sql("alter table rosterd.invitations add constraint refuse check (false)");
    const invite = () =>
      app.feed(invitation(null, { email_address: "user_1@example.com", public_metadata: { name: "Marker" } }));
    const { id, status } = await invite();
    await app.feed(userCreated("user_1"), userDeleted("user_1"));
    const after = [(await app.admin(`/v1/deliveries/${id}`)).body.status, (await invite()).status];
    expect([status, ...after]).toEqual(["failed", "stale", "stale"]);
    expect(await app.dump()).not.toContain("Marker");
  });

  it("finishes the erasure of a user whom a process of release 0.2.0 deletes", async () => {
    app = await startApp(storage, { IDLE_POLL_SECONDS: "1" });
    await app.feed(
      userCreated("user_1", { email: "marker@example.com" }),
      userUpdated("user_1"),
      groupMemberEvent("created", "admins", "p1", "user_1"),
      ...["marker", "victim"].map((name) =>
        event("waitlistEntry.created", waitlistData(`wle_${name[0]}`, `${name}@example.com`)),
      ),
    );
    // What that release writes. It also noted the addresses that the user never verified.
    await app.sql(
      "update rosterd.users set deleted_at = now(), version = null, provenance = null, email = null, emails = '{}'",
    );
    await app.sql("insert into rosterd.erased_addresses values ($1, 'user_1')", [digestOf("victim@example.com")]);
    await expect.poll(() => app.sql("select from rosterd.unfinished_erasures")).toEqual([]);
    expect(await app.dump()).not.toContain("marker");
    expect(await app.sql("select from rosterd.directory_group_memberships where deleted_at is null")).toEqual([]);
    await app.feed(event("waitlistEntry.created", waitlistData("wle_late", "victim@example.com")));
    expect((await app.all("/v1/waitlist-entries")).map(({ id }) => id)).toEqual(["wle_late", "wle_v"]);
  });

  it("gives a handler the recipient and the reason of an email's outcome, and erases both with that user", async () => {
    const heard = [];
    const to = ["Marker@example.com"];
    const outcomes = Object.entries({
      delivered: {},
      delivery_delayed: {},
      complained: {},
      bounced: { bounce: { type: "Permanent", message: "No such mailbox: marker@example.com" } },
      failed: { failed: { reason: "marker@example.com is full" } },
      suppressed: { suppressed: { type: "OnList", reason: "bounce", message: "marker@example.com bounced" } },
    }).map(([action, reason]) => event(`email.${action}`, { id: `ema_${action}`, to, ...reason }));
    app = await startApp(storage, {}, ({ subscribe }) =>
      subscribe({
        name: "mail",
        on: outcomes.map(({ type }) => `clerk:${type}`),
        handle: async (e) => heard.push(e.payload),
      }),
    );
    await app.feed(...outcomes);
    await expect.poll(() => new Set(heard)).toEqual(new Set(outcomes));
    const kept = await app.feed(
      event("email.bounced", { id: "ema_1", to: ["other@example.com"], body: "code 123456" }),
    );
    expect(kept.payload.data).toEqual({ id: "ema_1", to: ["other@example.com"], body: null });

    await app.feed(userCreated("user_1", { email: "marker@example.com" }), userDeleted("user_1"), outcomes[3]);
    expect(await app.dump()).not.toMatch(/marker/i);
    expect(await app.dump()).toContain("other@example.com");
  });

  it("reaches what release 0.1.0 stored, of users erased before the upgrade too", async () => {
    const events = [invitation(person("user_before", "Before")), invitation(person("user_after", "After"))];
    const rows =
      "insert into rosterd.users (id, identity_provider_user_id, deleted_at) values ('usr_1', 'user_before', now())";
    app = await startApp(() => from010(storage, events, rows));
    await expect.poll(() => app.sql("select from rosterd.deliveries_unread")).toEqual([]);
    expect([await payloadOf("msg_old00001"), await payloadOf("msg_old00002")]).toEqual([invitation(null), events[1]]);
    await app.feed(userDeleted("user_after"));
    expect(await app.dump()).not.toMatch(/Before|After/);
  });
});

it.skipIf(!EXAMPLES)("leaves no name or address of anyone in Clerk's examples once they are all deleted", async () => {
  app = await startApp(anyStorage);
  const examples = Object.values(JSON.parse(readFileSync(EXAMPLES, "utf8"))).filter(
    ({ type }) => !type.startsWith("user."),
  );
  const text = JSON.stringify(examples);
  const addresses = [...new Set(text.match(/[\w.]+@\w+\.com/g))];
  const names = [...text.matchAll(/"(?:first|last)_name":("\w+")/g)].map(([, name]) => name.slice(1, -1));
  const ids = [...new Set(text.match(/(?<=:")user_\w+/g))];
  await app.feed(...examples);
  await app.feed(
    userCreated("user_owner", {
      email_addresses: addresses.map((email_address) => ({ email_address, verification: { status: "verified" } })),
    }),
  );
  const left = async () => {
    const dump = await app.dump();
    return [
      ...addresses.filter((address) => dump.includes(address)),
      ...names.filter((name) => new RegExp(`_name\\W+${name}\\b`).test(dump)),
    ];
  };
  expect(await left()).toEqual([...addresses, ...names]);
  await app.feed(...[...ids, "user_owner"].map(userDeleted));
  expect(await left()).toEqual([]);
});
