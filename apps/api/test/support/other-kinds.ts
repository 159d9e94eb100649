/** Records of the kinds beyond users, organizations and memberships, shaped like Clerk's. */
import { event, T0 } from "./events.ts";

export const inDays = (days) => Date.now() + days * 86_400_000;
const timed = (id, fields) => ({ id, created_at: T0, updated_at: T0, ...fields });

export const permissionData = (key, fields?) => timed(`perm_${key}`, { key, name: key, type: "user", ...fields });
export const roleData = (key, permissions, fields?) =>
  timed(`role_${key}`, { key, name: key, permissions: permissions.map((each) => permissionData(each)), ...fields });
export const sessionData = (id, user_id, fields?) =>
  timed(id, {
    user_id,
    status: "active",
    expire_at: inDays(7),
    latest_activity: { ip_address: "203.0.113.9" },
    ...fields,
  });
export const invitationData = (id, organization_id, email_address, fields?) =>
  timed(id, {
    organization_id,
    email_address,
    role: "org:member",
    status: "pending",
    expires_at: inDays(30),
    url: "https://example.com/?ticket=LINK",
    ...fields,
  });
export const domainData = (id, organization_id, fields?) =>
  timed(id, { organization_id, name: "example.com", ...fields });
export const waitlistData = (id, email_address, fields?) => timed(id, { email_address, status: "pending", ...fields });

export const planData = (slug, features = []) => ({
  id: `cplan_${slug}`,
  slug,
  name: slug,
  features: features.map((each) => ({ slug: each })),
});
export const paidBy = (owner) => ({
  payer_id: `cpayer_${owner}`,
  payer: {
    id: `cpayer_${owner}`,
    user_id: "",
    organization_id: "",
    [owner.startsWith("org_") ? "organization_id" : "user_id"]: owner,
  },
});
/** As it stands inside a subscription, with no payer. */
export const nestedItem = (owner, slug, status, fields?) =>
  timed(`item_${owner}_${slug}`, {
    status,
    plan_id: `cplan_${slug}`,
    plan: { slug, name: slug },
    period_start: T0,
    period_end: null,
    ...fields,
  });
export const itemData = (owner, ...rest) => ({ ...nestedItem(owner, ...rest), ...paidBy(owner) });
export const subscribed = (owner, slug, status = "active", fields = {}) =>
  event("subscriptionItem.updated", itemData(owner, slug, status, fields), fields.updated_at);

/** One payer's story. Each step has its event, and the plans that count once it and all before it have come. */
export function lifecycle(owner) {
  const at = (step) => ({ updated_at: T0 + step * 1000 });
  const item = (step, action, slug, status, fields?) =>
    event(`subscriptionItem.${action}`, itemData(owner, slug, status, { ...at(step), ...fields }), T0 + step * 1000);
  const whole = (step, action, ...items) =>
    event(
      `subscription.${action}`,
      {
        ...timed(`sub_${owner}`, at(step)),
        ...paidBy(owner),
        status: "active",
        items: items.map(([slug, status, fields]) => nestedItem(owner, slug, status, { ...at(step), ...fields })),
      },
      T0 + step * 1000,
    );
  const month = { period_end: inDays(30) };
  return [
    [whole(0, "created", ["free", "active"]), ["free"]],
    [whole(1, "updated", ["free", "ended"], ["pro", "active", { ...month, is_free_trial: true }]), ["pro"]],
    [whole(2, "updated", ["pro", "ended"], ["max", "active", month]), ["max"]],
    [item(3, "pastDue", "max", "past_due", month), []],
    [whole(4, "active", ["max", "canceled", month], ["free", "upcoming", { period_start: month.period_end }]), ["max"]],
    [item(5, "ended", "max", "ended", month), []],
    [item(6, "active", "free", "active"), ["free"]],
  ];
}

export const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

/** Plays each order of the story's first steps for a payer of its own, and returns those that end wrong. */
export async function wrongEndings(service, orders, tag) {
  const wrong = [];
  const queue = [...orders.entries()];
  async function lane() {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const [n, order] = next;
      const [list, owner] = n % 2 ? ["users", `user_${tag}${n}`] : ["organizations", `org_${tag}${n}`];
      const steps = lifecycle(owner);
      await service.deliver(event(`${list.slice(0, -1)}.created`, timed(owner)));
      for (const index of order) await service.deliver(steps[index][0]);
      const { plans } = (await service.admin(`/v1/${list}/${owner}/entitlements`)).body;
      if (JSON.stringify(plans) !== JSON.stringify(steps[order.length - 1][1])) wrong.push({ order, plans });
    }
  }
  await Promise.all(Array.from({ length: 32 }, lane));
  return wrong;
}
