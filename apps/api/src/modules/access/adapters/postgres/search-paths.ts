import { type Definition, JOBS_SCHEMA_VERSION } from "@rosterd/database";

/** Gives a fixed search_path to the functions whose source cannot be edited: one from a released migration, and pg-boss's. */
export const searchPaths: Definition = {
  id: "access/search-paths",
  // With the version in its text, it runs again after each of pg-boss's migrations.
  sql: `
  -- For version ${JOBS_SCHEMA_VERSION} of the job tables.
  do $$ declare signature text; begin
    for signature in
      select format('%I.%I(%s)', nspname, proname, pg_get_function_identity_arguments(p.oid))
      from pg_proc p join pg_namespace n on n.oid = pronamespace
      where nspname = 'rosterd_jobs' or (nspname, proname) = ('rosterd', 'note_delivery_left')
    loop
      execute format('alter routine %s set search_path = pg_catalog, pg_temp', signature);
    end loop;
  end $$;`,
};
