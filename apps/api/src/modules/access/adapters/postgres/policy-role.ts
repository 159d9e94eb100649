/** The rights of the role under which a data API runs its users' queries. */
import type { Queryable } from "@rosterd/database";
import { StartupError } from "@rosterd/kernel/errors";
import type { Exposure } from "../../domain/exposure.ts";
import { POLICY_FUNCTIONS } from "./policy-functions.ts";

export function policyGrantsSql(role: string): string {
  // PostgreSQL reads "public" as every role, even in quotes.
  if (role === "" || role.toLowerCase() === "public")
    throw new StartupError("Name the one role that your data API uses, such as authenticated.");
  const name = `"${role.replaceAll('"', '""')}"`;
  return `grant usage on schema rosterd to ${name};\ngrant execute on function\n  ${POLICY_FUNCTIONS.join(",\n  ")}\nto ${name};\n`;
}

const STATE = `
  select exists (select from pg_roles where rolname::text = $1) as "hasRole", pg_has_role(proowner, 'usage') as "isOwner"
  from (select) asked left join (pg_proc join pg_namespace n on n.oid = pronamespace)
    on nspname = 'rosterd' and proname = 'clerk_user_id'`;

export async function grantPolicyFunctions(database: Queryable, role: string): Promise<void> {
  const sql = policyGrantsSql(role);
  const [state] = await database.query<{ hasRole: boolean; isOwner: boolean | null }>(STATE, [role]);
  if (!state?.hasRole) throw new StartupError(`The database has no role ${role}: check the name, or create the role.`);
  if (state.isOwner === null) throw new StartupError('The functions do not exist yet: run "rosterd migrate" first.');
  // PostgreSQL may answer a grant by anyone else with only a warning.
  if (!state.isOwner)
    throw new StartupError("Only the role that ran the migrations can grant this: connect as that role.");
  await database.query(sql);
}

// The roles of Supabase, Neon and PostgREST's guide, and any role that "rosterd rls" was run for.
const EXPOSED = `
  select rolname as role, array_agg(format('%I.%I', nspname, relname) order by nspname, relname) as relations
  from pg_roles r, pg_class c join pg_namespace n on n.oid = relnamespace
  where nspname in ('rosterd', 'rosterd_jobs') and relkind in ('r', 'p', 'v', 'm') and rolname <> current_user
    and (rolname in ('anon', 'anonymous', 'authenticated', 'web_anon') or r.oid in (
      select grantee from pg_proc p join pg_namespace home on home.oid = pronamespace, aclexplode(proacl)
      where home.nspname = 'rosterd' and proname = 'clerk_user_id' and grantee <> proowner
    ))
    and has_any_column_privilege(r.oid, c.oid, 'select')
  group by rolname order by rolname`;

export const findExposures = (database: Queryable): Promise<Exposure[]> => database.query(EXPOSED);
