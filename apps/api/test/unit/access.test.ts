import { describe, expect, it } from "vitest";
import { meets } from "../../src/modules/access/domain/conditions.ts";
import { admitMember } from "../../src/modules/auth/domain/admission.ts";
import { checkAccess } from "../../src/modules/auth/domain/check-access.ts";
import { event, T0 } from "../support/events.ts";
import { createMemoryMirror } from "../support/memory-mirror.ts";
import { permutations, roleData } from "../support/other-kinds.ts";

describe("a route's access", () => {
  it.for([
    [{ member: ":id", role: "" }, "role that is empty"],
    [{ member: ":id", permission: null }, "permission that is empty"],
    [{ member: ":id", role: ["org:admin"] }, "is not a string"],
    [{ plan: " " }, "plan that is empty"],
    [{ member: ":id", permissions: "org:a:read" }, 'unknown key "permissions"'],
    [{ member: "id" }, 'the member "id"'],
    [{ member: ":id", orAdmin: "false" }, "orAdmin"],
    [{ role: "org:admin" }, "no member"],
    ["sessions", "must be"],
    [null, "must be"],
  ])("is refused when it is %j", ([access, error]) => {
    expect(checkAccess(access).errors).toEqual([expect.stringContaining(error)]);
  });

  it.for([
    undefined,
    "public",
    "admin",
    "session",
    { member: "active", role: "org:admin", orAdmin: true },
    { plan: "pro" },
  ])("is accepted when it is %j", (access) => expect(checkAccess(access)).toEqual({ errors: [], undefinedKeys: [] }));

  it("only warns of a key that is undefined", () => {
    expect(checkAccess({ member: ":id", role: undefined })).toEqual({ errors: [], undefinedKeys: ["role"] });
  });

  it("lets no member in by an empty role or permission", () => {
    const member = { role: "org:member", permissions: [] };
    for (const access of [{ role: "" }, { permission: "" }]) expect(() => admitMember(member, access)).toThrow("needs");
    expect(admitMember(member, { role: "member" })).toBe(member);
  });
});

describe("the conditions of has()", () => {
  const claims = {
    role: "org:admin",
    permissions: ["org:reports:read", "org:sys_profile:manage"],
    user: { plans: ["pro"], features: ["export"] },
    organization: { plans: ["team"], features: ["reports"] },
  };

  it.for([
    [{}, false],
    [{ role: "admin" }, true],
    [{ role: "" }, false],
    [{ role: "org:member" }, false],
    [{ permission: "reports:read" }, true],
    [{ permission: "org:sys_profile:manage" }, false],
    [{ plan: "team" }, true],
    [{ plan: "pro" }, false],
    [{ feature: "export" }, true],
    [{ feature: "org:export" }, false],
    [{ feature: "other:export" }, false],
    [{ role: "org:admin", feature: "sso" }, false],
    [{ role: "org:admin", plan: null }, false],
  ])("%j are %s for an admin of an organization on a plan", ([conditions, expected]) => {
    expect(meets(claims, conditions)).toBe(expected);
  });
});

it("keeps the same key history in every order, with stale descriptions and after a delete", () => {
  const described = (seconds, key, permissions) =>
    event("role.updated", roleData("A", permissions, { key, updated_at: T0 + seconds * 1000 }), T0 + 2500);
  const events = [
    described(1, "admin", ["org:a:read"]),
    described(3, "org:manager", []),
    event("role.deleted", { id: "role_A", deleted: true }),
  ];
  for (const order of permutations(events)) {
    const mirror = createMemoryMirror();
    const history = [];
    for (const each of order) {
      mirror.deliver(each);
      history.push(...mirror.rows("keyHistory").filter((row) => row.kind === "role" && !history.includes(row)));
    }
    expect(
      history.map(({ key, permissions, describedAt }) => [key, permissions, Date.parse(describedAt) - T0]).sort(),
    ).toEqual([
      ["org:admin", ["org:a:read"], 2500],
      ["org:manager", [], 3000],
    ]);
  }
});
