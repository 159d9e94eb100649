import type { Queryable } from "./connection.ts";
import { JOBS_SCHEMA } from "./jobs/pg-boss.ts";

export interface MissingRight {
  table: string;
  commands: string[];
  /** The role has the grant, and row-level security may hide or refuse rows all the same. */
  byRowSecurity: boolean;
}

// The service only reads the ledger, and it never removes a row of a mirror, which is a table with tombstones.
// Under row-level security a command is safe with a policy that admits every row, and none that narrows it.
const MISSING = `
  with needed as (
    select c.oid, format('%I.%I', nspname, relname) as "table", command, letter,
           has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, command) as granted
    from pg_class c join pg_namespace n on n.oid = relnamespace,
         (values ('select', 'r'), ('insert', 'a'), ('update', 'w'), ('delete', 'd')) commands(command, letter)
    where relkind in ('r', 'p') and (nspname = 'rosterd' or nspname = $1 and relname in ('job', 'job_common', 'queue'))
      and (command = 'select' or relname not in ('migrations', 'definitions'))
      and (command <> 'delete' or not exists (select from pg_attribute where attrelid = c.oid and attname = 'first_seen_at'))
  )
  select "table", array_agg(command order by command) as commands, granted as "byRowSecurity"
  from needed, lateral (
    select coalesce(bool_or(polpermissive and admits_all) and bool_and(polpermissive or admits_all), false) as open
    from pg_policy, lateral (
      select coalesce(pg_get_expr(polqual, polrelid), 'true') = 'true'
         and (letter in ('r', 'd') or coalesce(pg_get_expr(polwithcheck, polrelid), 'true') = 'true')
         and coalesce(polqual, case letter when 'a' then polwithcheck end) is not null as admits_all
    ) terms
    where polrelid = needed.oid and polcmd::text in ('*', letter)
      and exists (select from unnest(polroles) role where role = 0 or pg_has_role(role, 'usage'))
  ) policies
  where not granted or row_security_active(needed.oid) and not open
  group by 1, 3 order by 1, 3`;

/** What the service must be able to do to its tables, and this role cannot. It asks the catalog, and writes nothing. */
export function findMissingRights(database: Queryable): Promise<MissingRight[]> {
  return database.query(MISSING, [JOBS_SCHEMA]);
}
