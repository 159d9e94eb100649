import { vi } from "vitest";
import { membershipData, organizationData, T0, userData } from "./events.ts";

const range = (count) => Array.from({ length: count }, (_, n) => n);

export function populate(clerk, users, organizations, memberships) {
  clerk.add("users", ...range(users).map((n) => userData(`user_${n}`, { created_at: T0 + Math.floor(n / 3) })));
  clerk.add("organizations", ...range(organizations).map((n) => organizationData(`org_${n}`, { created_at: T0 + n })));
  for (const n of range(memberships)) {
    const organization = clerk.organizations.get(`org_${n % organizations}`);
    clerk.add(
      "memberships",
      membershipData(`orgmem_${n}`, organization.id, `user_${n}`, { organization, created_at: T0 + n }),
    );
  }
}

export function finished(service, id) {
  const look = async () => {
    const { body } = await service.admin(`/v1/sync-runs/${id}`);
    return /succeeded|failed/.test(body.status) && body;
  };
  return vi.waitUntil(look, { timeout: 80_000, interval: 100 });
}

export async function syncRun(service, mode, force?) {
  return finished(service, (await service.admin("/v1/sync-runs", { json: { mode, force } })).body.id);
}

/** Ids and one field of each live record, in a form that `sourceOf` gives too. */
export async function mirrorOf(sql) {
  const rows = await sql(`
    select identity_provider_user_id || ' ' || first_name as line from rosterd.users where deleted_at is null
    union all select id || ' ' || name from rosterd.organizations where deleted_at is null
    union all select id || ' ' || role from rosterd.memberships where deleted_at is null`);
  return rows.map(({ line }) => line).sort();
}

export function sourceOf({ users, organizations, memberships }) {
  const records = [...users.values(), ...organizations.values(), ...memberships.values()];
  return records.map((record) => `${record.id} ${record.first_name ?? record.name ?? record.role}`).sort();
}
