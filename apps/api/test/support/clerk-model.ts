/**
 * A reference model of Clerk's roles, permissions and plans. It holds the truth by id, as Clerk does, and shares no
 * code with the product. Like Clerk, it sends no membership event when a role, a permission or a plan changes.
 */
import * as fc from "fast-check";
import { event, membershipData, T0 } from "./events.ts";
import { inDays, itemData, planData } from "./other-kinds.ts";

const ROLE_NAMES = ["admin", "manager", "owner", "viewer"];
const PLANS = { free: [], pro: ["reports"], team: ["reports", "invoices"] };
export const MODEL_PLANS = Object.entries(PLANS).map(([slug, features]) => planData(slug, features));

const ACTIONS =
  "renameRole renameRole renamePermission renamePermission toggle toggle assign assign deletePermission replaceRole changePlan leave";
export const histories = fc.array(fc.tuple(fc.constantFrom(...ACTIONS.split(" ")), fc.nat(11), fc.nat(11)), {
  minLength: 6,
  maxLength: 16,
});

/** Roles and permissions are per Clerk instance, so `tag` keeps the keys and ids of each history apart. */
export function playHistory(tag, history) {
  const roleKeys = ROLE_NAMES.map((name) => `org:${name}_${tag}`);
  const permissionKeys = ["reports:read", "reports:write", "invoices:read", "invoices:write", "other:read"].map(
    (name) => `org:${name}_${tag}`,
  );
  const [organizationId, userIds] = [`org_${tag}`, [0, 1, 2].map((n) => `user_${tag}_${n}`)];
  const [events, roles, permissions, members] = [[], [], [], new Map()];
  let [now, ids, plan] = [T0, 0, undefined];

  const pick = (items, n) => items[n % items.length];
  const freeKey = (keys, holders, n) =>
    pick(
      keys.filter((key) => !holders.some((each) => each.key === key)),
      n,
    );
  const send = (type, data) => events.push(event(type, structuredClone(data), now));
  const create = (prefix, fields) => ({ id: `${prefix}_${tag}_${++ids}`, created_at: now, updated_at: now, ...fields });
  const isOnPlan = (key) => plan === undefined || PLANS[plan].includes(key.split(":")[1]);
  const keysOf = (role) => role.permissions.map(({ key }) => key).filter(isOnPlan);

  function edit(type, record, change) {
    send(type, Object.assign(record, change, { updated_at: now }));
  }
  function addPermission(n) {
    permissions.push(create("perm", { key: freeKey(permissionKeys, permissions, n) }));
    send("permission.created", permissions.at(-1));
  }
  function addRole(n) {
    const given = permissions.filter((_, bit) => ((n + 5) >> bit) % 2);
    roles.push(create("role", { key: freeKey(roleKeys, roles, n), permissions: given }));
    send("role.created", roles.at(-1));
  }
  function describe(action, userId) {
    const { id, role, created_at } = members.get(userId);
    const fields = { role: role.key, permissions: keysOf(role), created_at, updated_at: now };
    send(`organizationMembership.${action}`, membershipData(id, organizationId, userId, fields));
  }
  function assign(userId, role) {
    const known = members.get(userId);
    members.set(userId, { ...(known ?? create("orgmem", {})), role });
    describe(known ? "updated" : "created", userId);
  }
  function sendItem(slug, status) {
    const fields = { period_start: now, period_end: inDays(30), updated_at: now };
    send(`subscriptionItem.${status}`, itemData(organizationId, slug, status, fields));
  }

  const actions = {
    renameRole: (a, b) => edit("role.updated", pick(roles, a), { key: freeKey(roleKeys, roles, b) }),
    renamePermission(a, b) {
      const permission = pick(permissions, a);
      // Clerk keeps a permission in its feature.
      const feature = permission.key.split(":")[1];
      const key = freeKey(
        permissionKeys.filter((each) => each.split(":")[1] === feature),
        permissions,
        b,
      );
      if (key) edit("permission.updated", permission, { key });
    },
    toggle(a, b) {
      const [role, permission] = [pick(roles, a), pick(permissions, b)];
      const others = role.permissions.filter((each) => each !== permission);
      const wasHeld = others.length < role.permissions.length;
      edit("role.updated", role, { permissions: wasHeld ? others : [...others, permission] });
    },
    assign: (a, b) => assign(pick(userIds, a), pick(roles, b)),
    deletePermission(a, b) {
      const [gone] = permissions.splice(a % permissions.length, 1);
      for (const role of roles) role.permissions = role.permissions.filter((each) => each !== gone);
      send("permission.deleted", { id: gone.id, deleted: true });
      now += 1000;
      addPermission(b);
    },
    // A role that is in use cannot be deleted, so its members move first.
    replaceRole(a, b) {
      const [gone] = roles.splice(a % roles.length, 1);
      for (const [userId, { role }] of members) if (role === gone) assign(userId, pick(roles, b));
      send("role.deleted", { id: gone.id, deleted: true });
      now += 1000;
      addRole(b);
    },
    changePlan(a) {
      const next = pick(
        Object.keys(PLANS).filter((slug) => slug !== plan),
        a,
      );
      if (plan) sendItem(plan, "ended");
      plan = next;
      sendItem(plan, "active");
    },
    leave(a) {
      const userId = pick(userIds, a);
      if (members.has(userId)) describe("deleted", userId);
      members.delete(userId);
    },
  };

  for (const n of [0, 1, 2]) addPermission(n);
  for (const n of [0, 1, 2]) addRole(n);
  now += 1000;
  for (const [n, userId] of userIds.entries()) assign(userId, roles[n]);
  for (const [action, a, b] of history) {
    now += 1000;
    actions[action](a, b);
  }

  return {
    events,
    organizationId,
    userIds,
    roleKeys,
    permissionKeys,
    /** What Clerk would say of the user now. Undefined for one who is not a member. */
    truthOf(userId) {
      const role = members.get(userId)?.role;
      return role && { role: role.key, permissions: keysOf(role).sort() };
    },
  };
}

/** The events in a seeded order, with about a third of them twice. */
export async function shuffledAndRepeated(events, seed) {
  const all = [...events, ...events.filter((_, n) => (n + seed) % 3 === 0)];
  return (await fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 }))[0];
}
