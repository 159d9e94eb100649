import { join } from "node:path";
import pg from "pg";
import { T0 } from "../test/support/events.ts";
import { CLI, ROOT, runToEnd } from "../test/support/service.ts";
import { postgresStorage } from "../test/support/storage.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";

const MEMBERS = Math.ceil(50_000 * Number(process.env.BENCH_SCALE ?? 1));
const PERMISSIONS = ["invoices", "reports", "documents", "sys_profile"].flatMap((feature) => [
  `org:${feature}:read`,
  `org:${feature}:manage`,
]);

/** Rows as release 0.2.0 stores them. Half of the members were described before their role's last edit. */
export function seedOrganization(members: number): string {
  const versionAt = (ms: string): string => `repeat(lpad((${ms})::text, 15, '0') || ':', 2) || 'msg'`;
  const described = (ms: string): string =>
    `to_timestamp(${T0 / 1000}), to_timestamp((${ms}) / 1000.0), ${versionAt(ms)}, jsonb_build_object('version', ${versionAt(ms)})`;
  const [columns, keys] = ["created_at, updated_at, version, provenance", `'{${PERMISSIONS}}'::text[]`];
  return `
    insert into rosterd.permissions (id, key, ${columns}) select 'perm_' || key, key, ${described(`${T0}`)} from unnest(${keys}) key;
    insert into rosterd.roles (id, key, permissions, ${columns})
    select 'role_' || key, key, ${keys}, ${described(`${T0 + Math.floor(members / 2)}`)} from unnest('{org:admin,org:member}'::text[]) key;
    insert into rosterd.keys_seen select key, id from rosterd.roles union select key, id from rosterd.permissions;
    insert into rosterd.plans (id, slug, features) values ('plan_team', 'team', '{invoices,reports,documents}');
    insert into rosterd.subscription_items (id, organization_id, plan_id, status, period_start)
    values ('item_large', 'org_large', 'plan_team', 'active', to_timestamp(${T0 / 1000}));
    insert into rosterd.memberships (id, organization_id, identity_provider_user_id, role, permissions, ${columns})
    select 'orgmem_' || md5(n::text), 'org_large', 'user_' || n, case when n % 100 = 0 then 'org:admin' else 'org:member' end,
           ${keys}, ${described(`${T0} + n`)}
    from generate_series(1, ${members}) n;`;
}

async function medianMs(serverUrl: string, cli: string): Promise<number> {
  const storage = await postgresStorage(serverUrl);
  const { code, stderr } = await runToEnd([cli, "migrate"], storage.env);
  if (code !== 0) throw new Error(`Void: the migration failed: ${stderr}`);
  const client = new pg.Client(storage.url);
  await client.connect();
  await client.query(seedOrganization(MEMBERS));
  await client.query("vacuum analyze");
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const startedAt = performance.now();
    const { rows } = await client.query(
      "select count(permission)::int from rosterd.member_permissions where organization_id = 'org_large'",
    );
    times.push(performance.now() - startedAt);
    if (rows[0].count !== MEMBERS * PERMISSIONS.length) throw new Error(`Void: the view gave ${rows[0].count} rows`);
  }
  await client.end();
  await storage.drop();
  return times.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)] as number;
}

/** Reads `member_permissions` for one large organization. BENCH_BASE names a built checkout to compare with. */
export async function memberPermissions(serverUrl: string): Promise<void> {
  const base = process.env.BENCH_BASE;
  const ours = await medianMs(serverUrl, CLI);
  const theirs = base ? await medianMs(serverUrl, join(base, CLI.slice(ROOT.length))) : undefined;
  printTable(`member_permissions for ${MEMBERS} members with ${PERMISSIONS.length} permissions each`, [
    ["Release", "Median ms"],
    ["this one", ours],
    ...(theirs ? [["BENCH_BASE", theirs]] : []),
  ]);
  if (theirs) printTarget("time against BENCH_BASE", ours / theirs, "at most", 0.2);
}
