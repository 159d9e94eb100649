import { policyGrantsSql } from "../src/modules/access/composition.ts";
import { connectDataApi } from "../test/support/data-api.ts";
import { freshId } from "../test/support/events.ts";
import { CLI, runToEnd } from "../test/support/service.ts";
import { postgresStorage, sql } from "../test/support/storage.ts";
import { seedOrganization } from "./member-permissions.ts";
import { printTable, printTarget, ROUNDS } from "./report.ts";

const SCALE = Number(process.env.BENCH_SCALE ?? 1);
const [ROWS, ORGANIZATIONS] = [Math.ceil(10_000 * SCALE) * 100, 100];
const CLAIMS = { v: 2, sub: "user_1", sid: "sess_1", o: { id: "org_large", rol: "member" } };
const QUERY = "select count(*)::int, sum(length(title)) from documents";

// Both policies stand on the same table, each for a role of its own.
const POLICIES = {
  "trusts the token": "organization_id = (select current_setting('request.jwt.claims', true)::jsonb #>> '{o,id}')",
  "asks the mirror": "organization_id = any ((select rosterd.organization_ids('org:documents:read'))::text[])",
};

/** Reads one organization's 10,000 of 1,000,000 rows, under each policy in turn. */
export async function rowLevelSecurity(serverUrl: string): Promise<void> {
  const storage = await postgresStorage(serverUrl);
  const { code, stderr } = await runToEnd([CLI, "migrate"], storage.env);
  if (code !== 0) throw new Error(`Void: the migration failed: ${stderr}`);
  await sql(
    storage.url,
    `${seedOrganization(Math.ceil(50_000 * SCALE))}
     create table documents as
     select n as id, case when n % ${ORGANIZATIONS} = 0 then 'org_large' else 'org_' || n % ${ORGANIZATIONS} end as organization_id,
            md5(n::text) as title
     from generate_series(1, ${ROWS}) n;
     create index documents_organization on documents (organization_id);
     alter table documents enable row level security`,
  );
  await sql(storage.url, "vacuum analyze");

  const readers = [];
  for (const [name, policy] of Object.entries(POLICIES)) {
    const role = freshId("reader");
    await sql(
      storage.url,
      `create role ${role}; ${policyGrantsSql(role)} grant select on documents to ${role};
       create policy ${role} on documents for select to ${role} using (${policy})`,
    );
    const api = await connectDataApi(storage.url, role);
    const plan = JSON.stringify(await api.query(CLAIMS, `explain ${QUERY}`));
    readers.push({ name, role, api, usesIndex: plan.includes("documents_organization"), times: [] as number[] });
  }
  for (let round = 0; round < ROUNDS * 20; round++) {
    for (const { api, times } of readers) {
      const startedAt = performance.now();
      const [{ count }] = await api.query(CLAIMS, QUERY);
      times.push(performance.now() - startedAt);
      if (count !== ROWS / ORGANIZATIONS) throw new Error(`Void: the policy let ${count} rows through`);
    }
  }
  for (const { api } of readers) await api.close();
  await storage.drop();
  await sql(serverUrl, `drop role ${readers.map(({ role }) => role)}`);

  const median = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] as number;
  printTable(`reading ${ROWS / ORGANIZATIONS} of ${ROWS} rows through a policy`, [
    ["A policy that", "Median ms", "First on a connection, ms", "Uses the index"],
    ...readers.map(({ name, times, usesIndex }) => [name, median(times), times[0] as number, usesIndex ? "yes" : "no"]),
  ]);
  const [trusting = 0, asking = 0] = readers.map(({ times }) => median(times));
  console.log();
  printTarget("policies that miss the index", readers.filter(({ usesIndex }) => !usesIndex).length, "at most", 0);
  printTarget("time against trusting the token", asking / trusting, "at most", 1.5);
}
