import { describe, expect, it } from "vitest";
import { applying, comparing, decide } from "../../src/mirror/domain/decide.ts";
import { decideBatch } from "../../src/mirror/domain/decide-batch.ts";
import { outcome } from "../../src/mirror/domain/decision.ts";
import { merging } from "../../src/mirror/domain/read-events.ts";
import { registerByIdentityProviderId } from "../../src/modules/users/application/use-cases/register-by-identity-provider-id.ts";
import { groupEvent, groupMemberEvent } from "../support/directory-groups.ts";
import {
  event,
  joined,
  membershipData,
  organizationData,
  T0,
  userCreated,
  userData,
  userDeleted,
  userUpdated,
} from "../support/events.ts";
import { createMemoryMirror, kindNamed, NOW } from "../support/memory-mirror.ts";
import { invitationData, permutations } from "../support/other-kinds.ts";

const context = { now: NOW, newId: (prefix) => `${prefix}_new` };
const fromApi = (name, data, timestampMs = T0 + 60_000) =>
  merging(kindNamed(name), kindNamed(name).read(data, { id: "api", timestampMs }), "sync");
const inferredDelete = (name, id) => applying({ action: "delete", kind: kindNamed(name), id, source: "sync" });

describe("one decision", () => {
  it("says all that a user's delete does, and changes none of its input", () => {
    const mirror = createMemoryMirror();
    mirror.deliver(userCreated("user_1", { external_accounts: [{ id: "eac_1", provider_user_id: "1" }] }));
    const stored = mirror.row("user", "user_1");
    const before = structuredClone(stored);
    const decision = decide(
      { action: "delete", kind: kindNamed("user"), id: "user_1", source: "webhook" },
      () => stored,
      context,
    );
    expect(decision).toMatchObject({
      rows: [
        { table: "user", row: { id: stored.id, email: null, emails: [], deletedAt: NOW } },
        { table: "address", row: { userId: "user_1" } },
        { table: "identities", row: { identities: [] } },
      ],
      changes: [{ type: "user.deleted", source: "webhook", subjectId: "user_1" }],
      cascades: [
        { parent: "user", id: "user_1" },
        { parent: "address", address: "user_1@example.com" },
      ],
    });
    expect(stored).toEqual(before);
  });

  it("keeps a user's id from their first sign-in, and registers them when their profile comes", () => {
    const mirror = createMemoryMirror();
    mirror.commit(registerByIdentityProviderId({ identityProviderUserId: "user_1" }));
    const { id } = mirror.row("user", "user_1");
    expect([mirror.changes, mirror.deliver(userCreated("user_1"))]).toEqual([
      [{ type: "user.registered", source: "webhook", subjectId: "user_1" }],
      "applied",
    ]);
    expect(mirror.commit(registerByIdentityProviderId({ identityProviderUserId: "user_1" }))).toEqual(["stale"]);
    expect(mirror.row("user", "user_1")).toMatchObject({ id, firstName: "First" });
  });

  it("only notes the version of a snapshot that changes nothing, and that still beats an older one", () => {
    const mirror = createMemoryMirror();
    mirror.deliver(event("organization.created", organizationData("org_1")));
    const stored = mirror.row("organization", "org_1");
    mirror.deliver({ ...joined("m_1", "org_1", "user_1"), timestamp: T0 + 10 });
    expect(mirror.deliver(event("organization.updated", organizationData("org_1", { name: "Older" }), T0 + 5))).toBe(
      "stale",
    );
    expect(mirror.row("organization", "org_1")).toBe(stored);
  });

  it("lets sync take back a delete that it inferred, and never one that Clerk sent", () => {
    const mirror = createMemoryMirror();
    const [user, membership] = [
      fromApi("user", userData("user_1")),
      fromApi("membership", membershipData("m_1", "org_1", "user_1")),
    ];
    mirror.commit(applying(user), applying(membership), inferredDelete("user", "user_1"));
    expect(mirror.deliver(userUpdated("user_1"))).toBe("stale");
    expect(mirror.commit(comparing(user), comparing(membership))).toEqual(["missing", "missing"]);
    expect(mirror.commit(applying(user), applying(membership))).toEqual(["missing", "missing"]);
    mirror.deliver(userDeleted("user_1"));
    expect(mirror.commit(applying(user), comparing(membership))).toEqual(["stale", "stale"]);
  });

  it("lets only sync fill a blank field of a row from release 0.1.0", () => {
    const version = `00${T0 + 5}:00${T0}:msg_old`;
    const stored = { ...kindNamed("organization").blank, id: "org_1", name: "Newer", version, deletedAt: null };
    const older = fromApi("organization", organizationData("org_1", { private_metadata: { a: 1 } }));
    expect(decide({ ...older, source: "webhook" }, () => stored, context).rows).toEqual([]);
    expect(decide(older, () => stored, context).rows).toMatchObject([
      { row: { name: "Newer", privateMetadata: { a: 1 } } },
    ]);
  });
});

describe("erasure", () => {
  const invited = event("organizationInvitation.created", invitationData("inv_1", "org_1", "shared@example.com"));

  it("dates a late invitation's tombstone by the first of two deleted users who had its address", () => {
    const ofUser = (id, at) => [
      userCreated(id, { email: "shared@example.com" }),
      { ...userDeleted(id), timestamp: at },
    ];
    for (const order of permutations([...ofUser("user_1", T0 + 1), ...ofUser("user_2", T0 + 2)])) {
      const mirror = createMemoryMirror();
      for (const each of [...order, invited]) mirror.deliver(each);
      expect(mirror.row("invitation", "inv_1").deletedAt).toBe(new Date(T0 + 1).toISOString());
    }
  });

  it("takes an invitation to an address that the user has since changed, in all 24 orders", () => {
    const story = [
      event("organizationInvitation.created", invitationData("inv_1", "org_1", "old@example.com")),
      userCreated("user_1", { email: "old@example.com" }),
      userUpdated("user_1", { email: "new@example.com" }),
      userDeleted("user_1"),
    ];
    for (const order of permutations(story)) {
      const mirror = createMemoryMirror();
      for (const each of order) mirror.deliver(each);
      expect(mirror.row("invitation", "inv_1")).toMatchObject({ email: null, deletedAt: new Date(T0).toISOString() });
      expect(JSON.stringify(mirror.rows("user"))).not.toContain("example.com");
    }
  });
});

describe("directory groups", () => {
  const isMember = (mirror) => mirror.rows("directoryGroupMembership").some(({ deletedAt }) => !deletedAt);

  it("let a removal win over a join with the same times, and a provisioned user over none", () => {
    const [joins, early, leaves] = [
      ["created", "user_1"],
      ["created", null],
      ["deleted", "user_1"],
    ].map(([action, user]) => groupMemberEvent(action, "eng", "p1", user));
    for (const order of permutations([joins, early])) {
      const mirror = createMemoryMirror();
      for (const each of order) mirror.deliver(each);
      expect(mirror.rows("directoryGroupMembership")).toMatchObject([{ identityProviderUserId: "user_1" }]);
      mirror.deliver(leaves);
      expect([mirror.deliver(joins), isMember(mirror)]).toEqual(["stale", false]);
    }
  });

  it("keep ids apart that only look alike when joined, and ignore an event that lacks one", () => {
    const mirror = createMemoryMirror();
    mirror.deliver(groupMemberEvent("created", "a:b", "c", null));
    mirror.deliver(groupMemberEvent("deleted", "a", "b:c", null, { updated_at: T0 + 1 }));
    expect([isMember(mirror), mirror.deliver(groupEvent("created", "a", { directory_id: null }))]).toEqual([
      true,
      "ignored",
    ]);
  });
});

describe("a batch", () => {
  const bump = (id) => ({
    keys: [`counter:${id}`],
    decide: (rows) =>
      outcome(id, { rows: [{ table: "counter", id, row: { id, n: (rows("counter", id)?.n ?? 0) + 1 } }] }),
  });

  it("lets its steps see each other's writes, and writes each row once", () => {
    const stored = { id: "old", n: 30 };
    const { rows } = decideBatch(
      ["old", "new", "old", "new", "old"].map(bump),
      new Map([["counter:old", stored]]),
      context,
    );
    expect(rows.get("counter")).toEqual([
      { row: { id: "old", n: 33 }, stored, isUnchanged: false },
      { row: { id: "new", n: 2 }, stored: undefined, isUnchanged: false },
    ]);
  });

  it("refuses a step that reads or writes a row whose key it does not hold", () => {
    const writes = () => outcome(0, { rows: [{ table: "counter", id: "b", row: {} }] });
    for (const decide of [bump("b").decide, writes])
      expect(() => decideBatch([{ keys: ["counter:a"], decide }], new Map(), context)).toThrow(
        "does not hold counter:b",
      );
  });
});
