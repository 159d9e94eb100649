/**
 * The functions that write to a team's table. `try_link_changes`, which calls the others, never raises: what goes wrong
 * comes back as refusals.
 * `changes` is a JSON list of { id, action, columns }, in which every item has the same action.
 */
import type { Definition } from "@rosterd/database";

/** The first nine characters of a cuid: "c", and the time in base 36. */
const CUID_PREFIX = `
  create or replace function rosterd.cuid_prefix() returns text language plpgsql set search_path = pg_catalog, pg_temp as $$
  declare
    ms bigint := extract(epoch from clock_timestamp()) * 1000;
    digits text := '';
  begin
    for place in 1..8 loop
      digits := substr('0123456789abcdefghijklmnopqrstuvwxyz', (ms % 36)::int + 1, 1) || digits;
      ms := ms / 36;
    end loop;
    return 'c' || digits;
  end $$`;

/** A hidden row would be neither updated nor deleted, and PostgreSQL would not say so. It takes the table's oid. */
export const hidesRowsSql = (table: string): string => `
  row_security_active(${table}) and exists (
    select from unnest('{r,a,w,d}'::text[]) command
    where not coalesce((
      select bool_or(polpermissive and admits_all) and bool_and(polpermissive or admits_all)
      from pg_policy, lateral (select pg_get_expr(coalesce(polqual, polwithcheck), polrelid) = 'true' as admits_all) terms
      where polrelid = ${table} and polcmd::text in ('*', command)
        and exists (select from unnest(polroles) role where role = 0 or pg_has_role(role, 'usage'))
    ), false)
  )`;

const REFUSE_ALL = `
  create or replace function rosterd.refuse_link_changes(changes jsonb, code text, constraint_name text, column_name text)
  returns jsonb language sql set search_path = pg_catalog, pg_temp as $$
    select jsonb_agg(change || jsonb_build_object(
      'code', code, 'constraint', nullif(constraint_name, ''), 'column', nullif(column_name, '')))
    from jsonb_array_elements(changes) change
  $$`;

// Runs the link's "insert", "update" or "delete", and gives the ids that it wrote. An insert takes no `ids`.
// Parsing and planning such a statement takes about as long as writing twenty rows, so a batch on a direct connection
// keeps the statement prepared. A statement that was prepared for a tiny table reads the whole table, however large
// that has grown, so each is dropped once it is a second old.
// The team's search path is set last, so that a function of theirs cannot take the place of one that is called here.
const WRITE_ROWS = `
  create or replace function rosterd.write_linked_rows(plan jsonb, command text, changes jsonb, ids text[], out written text[])
  language plpgsql set search_path = pg_catalog, pg_temp as $$
  declare
    sql_to_run text := plan->>command;
    sql_to_prepare text; prepared_name text; prepared record;
  begin
    if current_setting('rosterd.has_own_session', true) = 'on' then
      prepared_name := 'rosterd_link_' || left(encode(sha256(textsend(plan->>command)), 'hex'), 32);
      sql_to_prepare := format('prepare %s(jsonb, text[]) as %s', prepared_name, plan->>command);
      sql_to_run := format('execute %s(%L, %L)', prepared_name, changes, ids);
      for prepared in select name, prepare_time from pg_prepared_statements where starts_with(name, 'rosterd_link_') loop
        if prepared.prepare_time < statement_timestamp() - interval '1 s' then execute format('deallocate %I', prepared.name);
        elsif prepared.name = prepared_name then sql_to_prepare := null;
        end if;
      end loop;
    end if;
    perform set_config('search_path', plan->>'searchPath', true);
    if sql_to_prepare is not null then execute sql_to_prepare; end if;
    execute sql_to_run into written using changes, ids;
  end $$`;

// All rows are written at once. After a failure each half is tried apart, which finds the guilty rows with few
// subtransactions. Deferred constraints are checked here, because at the commit they would take the mirror's rows along.
const WRITE_OR_SPLIT = `
  create or replace function rosterd.write_or_split_link_changes(
    plan jsonb, changes jsonb, out inserted text[], out changed text[], out refused jsonb
  ) language plpgsql set search_path = pg_catalog, pg_temp as $$
  declare
    total int := jsonb_array_length(changes);
    is_update boolean := false;
    code text; constraint_name text; column_name text; fewer jsonb; part record;
  begin
    inserted := '{}'; changed := '{}'; refused := '[]';
    begin
      -- The team's triggers may name tables without a schema. The deferred ones run in this function, at the check below.
      perform set_config('search_path', plan->>'searchPath', true);
      set constraints all deferred;
      if changes->0->>'action' = 'delete' then
        changed := rosterd.write_linked_rows(plan, 'delete', changes, array(select jsonb_array_elements(changes)->>'id'));
      else
        inserted := rosterd.write_linked_rows(plan, 'insert', changes, null);
        if cardinality(inserted) < total and changes @? '$[*].columns[0]' then
          is_update := true;
          changed := rosterd.write_linked_rows(
            plan, 'update', changes, array(select jsonb_array_elements(changes)->>'id' except select unnest(inserted)));
        end if;
      end if;
      set constraints all immediate;
      return;
    exception when others or assert_failure then
      get stacked diagnostics code = returned_sqlstate, constraint_name = constraint_name, column_name = column_name;
    end;

    inserted := '{}'; changed := '{}';
    -- One unfit value must not hold back the row's other columns, so each is tried alone.
    if total = 1 and is_update and code ~ '^2[23]' then
      if jsonb_array_length(changes->0->'columns') = 1 then
        if constraint_name = '' and column_name = '' then column_name := changes->0->'columns'->>0; end if;
      else
        for fewer in select jsonb_set(changes, '{0,columns}', jsonb_build_array(name)) from jsonb_array_elements(changes->0->'columns') name loop
          part := rosterd.write_or_split_link_changes(plan, fewer);
          if part.changed <> '{}' then changed := part.changed; end if;
          refused := refused || part.refused;
        end loop;
        if refused <> '[]' then
          refused := jsonb_build_array(jsonb_set(refused->0, '{columns}', jsonb_path_query_array(refused, '$[*].columns[0]')));
        end if;
        return;
      end if;
    end if;
    -- A missing column, function or index is no row's fault.
    if total = 1 or code in ('42703', '42704', '42804', '42883', '42P10') then
      refused := rosterd.refuse_link_changes(changes, code, constraint_name, column_name);
      return;
    end if;
    -- The full wait for a lock is spent once, however many rows the app has locked.
    if code in ('55P03', '40P01') then perform set_config('lock_timeout', '2ms', true); end if;
    for fewer in
      select jsonb_agg(change order by place) from jsonb_array_elements(changes) with ordinality listed(change, place)
      group by place > total / 2 order by place > total / 2
    loop
      part := rosterd.write_or_split_link_changes(plan, fewer);
      inserted := inserted || part.inserted; changed := changed || part.changed; refused := refused || part.refused;
    end loop;
  end $$`;

// When two people swap a unique value, neither row can go first. So the refused rows let go of their old values, and
// are written again. Unless all of them succeed, that is undone and tried without those that failed.
const SWAP = `
  create or replace function rosterd.swap_link_values(plan jsonb, changes jsonb) returns text[]
  language plpgsql set search_path = pg_catalog, pg_temp as $$
  declare
    released text[]; attempt record;
  begin
    perform set_config('search_path', plan->>'searchPath', true);
    while jsonb_array_length(changes) > 1 loop
      begin
        execute plan->>'release' into released using changes, array(select jsonb_array_elements(changes)->>'id');
        if cardinality(released) < 2 then raise no_data_found; end if;
        attempt := rosterd.write_or_split_link_changes(plan, changes);
        if attempt.refused = '[]' then return array(select jsonb_array_elements(changes)->>'id'); end if;
        select jsonb_agg(change) into changes from jsonb_array_elements(changes) change
        where change->>'id' not in (select jsonb_array_elements(attempt.refused)->>'id');
        raise sqlstate 'RD001';
      exception
        when sqlstate 'RD001' then continue;
        when others or assert_failure then exit;
      end;
    end loop;
    return '{}';
  end $$`;

// The wait for a lock is shorter than deadlock_timeout, so in a deadlock it is Rosterd that gives way, and not the app.
// statement_timeout strikes only once, so after it nothing more in this transaction may touch a team's table.
// The planner's settings are put back to their defaults for the sake of the team's triggers and foreign keys.
const TRY = `
  create or replace function rosterd.try_link_changes(
    plan jsonb, changes jsonb, out inserted text[], out changed text[], out refused jsonb
  ) language plpgsql set search_path = pg_catalog, pg_temp set lock_timeout = '500ms' set timezone = 'UTC'
    set enable_seqscan = on set plan_cache_mode = auto set jit = off as $$
  declare
    target oid; duplicates jsonb; swapped text[];
  begin
    if current_setting('rosterd.links_timed_out', true) = 'on' then raise query_canceled; end if;
    execute format('lock table %s in row exclusive mode', plan->>'table');
    target := (plan->>'table')::regclass;
    if row_security_active(target) then
      if ${hidesRowsSql("target")} then raise insufficient_privilege; end if;
    end if;
    select * into inserted, changed, refused from rosterd.write_or_split_link_changes(plan, changes);
    if jsonb_array_length(refused) > 1 then
      duplicates := jsonb_path_query_array(refused, '$[*] ? (@.code == "23505" && @.action == "write")');
      swapped := rosterd.swap_link_values(plan, duplicates);
      changed := changed || swapped;
      select coalesce(jsonb_agg(refusal), '[]') into refused from jsonb_array_elements(refused) refusal
      where refusal->>'id' <> all(swapped);
    end if;
  exception when others or query_canceled then
    if sqlstate = '57014' then perform set_config('rosterd.links_timed_out', 'on', true); end if;
    inserted := '{}'; changed := '{}'; refused := rosterd.refuse_link_changes(changes, sqlstate, null, null);
  end $$`;

export const writeFunctions: Definition[] = [
  { id: "links/cuid-prefix", sql: CUID_PREFIX },
  { id: "links/refuse-changes", sql: REFUSE_ALL },
  { id: "links/write-rows", sql: WRITE_ROWS },
  { id: "links/write-or-split", sql: WRITE_OR_SPLIT },
  { id: "links/swap-values", sql: SWAP },
  { id: "links/try-changes", sql: TRY },
];
