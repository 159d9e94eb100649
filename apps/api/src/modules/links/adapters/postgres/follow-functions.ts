/**
 * The triggers on the mirror, and the functions that keep the list of problems.
 * One rule keeps writers apart: only the transaction that holds a record's row in the mirror writes its linked row.
 * An action is "write", "delete", or "forget" for a delete that was only inferred, which leaves the linked row alone.
 */
import type { Definition } from "@rosterd/database";

/** Writers share this lock. Storing or removing a link takes it alone, so no commit in flight can miss a new link. */
export const LINKS_LOCK = "hashtext('rosterd.links')";

const SETTINGS = "set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off";
const CHANGE = "change(id text, action text, columns text[])";

const RECORD = `
  create or replace function rosterd.record_link_problems(linked_table text, tried jsonb, refused jsonb)
  returns void language plpgsql ${SETTINGS} as $$
  begin
    delete from rosterd.link_problems where table_name = linked_table and clerk_id = any(array(
      select jsonb_array_elements(tried)->>'id' except select jsonb_array_elements(refused)->>'id'));
    insert into rosterd.link_problems as known (table_name, clerk_id, action, columns, code, constraint_name, column_name)
    select linked_table, id, action, columns, code, "constraint", "column"
    from jsonb_to_recordset(refused) refusal(id text, action text, columns text[], code text, "constraint" text, "column" text)
    on conflict (table_name, clerk_id) do update set
      action = excluded.action, columns = excluded.columns, code = excluded.code,
      constraint_name = excluded.constraint_name, column_name = excluded.column_name,
      retry_at = case when (known.action, known.code) = (excluded.action, excluded.code) then known.retry_at else excluded.retry_at end;
  end $$`;

// A change takes along what an earlier refusal left unwritten. Deletes go last, so a slow cascade holds up no other row.
const SETTLE = `
  create or replace function rosterd.settle_link_changes(
    link rosterd.links, changes jsonb, out inserted text[], out changed text[], out refused jsonb
  ) language plpgsql ${SETTINGS} as $$
  declare
    has_problems boolean := exists (select from rosterd.link_problems where table_name = link.table_name);
    same_action jsonb; part record;
  begin
    inserted := '{}'; changed := '{}'; refused := '[]';
    if has_problems then
      select jsonb_agg(jsonb_build_object(
        'id', change.id,
        'action', case when change.action = 'forget' and known.action = 'delete' then 'delete' else change.action end,
        'columns', array(select distinct unnest(change.columns || known.columns))))
      into changes
      from jsonb_to_recordset(changes) ${CHANGE}
      left join lateral (
        select * from rosterd.link_problems where table_name = link.table_name and clerk_id = change.id offset 0
      ) known on true;
    end if;
    foreach same_action in array array[
      jsonb_path_query_array(changes, '$[*] ? (@.action == "write")'),
      jsonb_path_query_array(changes, '$[*] ? (@.action == "delete")')
    ] loop
      continue when same_action = '[]';
      part := rosterd.try_link_changes(link.plan, same_action);
      inserted := inserted || part.inserted; changed := changed || part.changed; refused := refused || part.refused;
    end loop;
    if has_problems or refused <> '[]' then perform rosterd.record_link_problems(link.table_name, changes, refused); end if;
    if cardinality(inserted || changed) > 0
       and exists (select from rosterd.link_problems where code in ('23505', '23P01', '23503')) then
      perform rosterd.retry_related_link_problems(link, exists (
        select from jsonb_to_recordset(changes) ${CHANGE}
        where id = any(changed) and (action = 'delete' or link.plan->'uniqueColumns' ?| columns)));
    end if;
  end $$`;

// For a caller that does not hold the mirror's rows yet. A row that another transaction holds is left out of "held".
const LOCK_AND_SETTLE = `
  create or replace function rosterd.lock_and_settle_link_changes(
    linked_table text, changes jsonb, out held text[], out inserted text[], out changed text[], out refused jsonb
  ) language plpgsql ${SETTINGS} as $$
  declare
    link rosterd.links;
  begin
    perform pg_advisory_xact_lock_shared(${LINKS_LOCK});
    select * into link from rosterd.links where table_name = linked_table;
    if not found then raise 'The table % is no longer linked.', linked_table; end if;
    execute link.plan->>'lock' into changes using changes;
    held := array(select jsonb_array_elements(changes)->>'id');
    select * into inserted, changed, refused from rosterd.settle_link_changes(link, coalesce(changes, '[]'));
  end $$`;

// A write may have freed a unique value, or supplied the row that another linked table's foreign key waits for.
// The newest such problems are tried in this commit, and the rest fall due for the job. Transactions take turns here,
// since each takes rows that are not its own.
const RETRY_RELATED = `
  create or replace function rosterd.retry_related_link_problems(link rosterd.links, freed_a_value boolean)
  returns void language plpgsql ${SETTINGS} set lock_timeout = '500ms' as $$
  declare
    related rosterd.link_problems[] := array(
      select problem from (
        select problem, first_failed_at from rosterd.link_problems problem
        where freed_a_value and code in ('23505', '23P01') and table_name = link.table_name
        union all
        select problem, first_failed_at from rosterd.link_problems problem
        where code = '23503' and table_name <> link.table_name and exists (
          select from pg_constraint where conname = constraint_name and to_regclass(link.plan->>'table') in (conrelid, confrelid))
      ) found_problems order by first_failed_at desc);
  begin
    if cardinality(related) = 0 then return; end if;
    perform pg_advisory_xact_lock(hashtext('rosterd.link_problems'));
    update rosterd.link_problems set retry_at = now() where (table_name, clerk_id) in (
      select table_name, clerk_id from rosterd.link_problems problem join unnest(related) listed using (table_name, clerk_id)
      where problem.retry_at > now() for update of problem skip locked);
    if current_setting('rosterd.links_timed_out', true) = 'on' then return; end if;
    perform rosterd.lock_and_settle_link_changes(
      table_name, jsonb_agg(jsonb_build_object('id', clerk_id, 'action', 'write', 'columns', '[]'::jsonb)))
    from unnest(related[:25]) group by table_name;
  exception when lock_not_available or deadlock_detected or query_canceled then
    if sqlstate = '57014' then perform set_config('rosterd.links_timed_out', 'on', true); end if;
  end $$`;

const FOLLOW = `
  create or replace function rosterd.follow_links() returns trigger
  language plpgsql set search_path = pg_catalog, pg_temp as $$
  declare
    link rosterd.links; changes jsonb; outcome record;
  begin
    perform pg_advisory_xact_lock_shared(${LINKS_LOCK});
    for link in select * from rosterd.links where kind = tg_table_name::text order by table_name loop
      execute link.plan->>(case tg_op when 'INSERT' then 'findAdded' else 'findChanged' end) into changes;
      continue when changes is null;
      outcome := rosterd.settle_link_changes(link, changes);
      -- A refused change of a unique value may be the second half of a swap.
      if tg_op = 'UPDATE' and outcome.refused @> '[{"code": "23505"}]' then
        perform rosterd.retry_related_link_problems(link, exists (
          select from jsonb_to_recordset(changes) ${CHANGE} where link.plan->'uniqueColumns' ?| columns));
      end if;
    end loop;
    return null;
  end $$`;

const triggersOn = (table: string): string => `
  create or replace trigger links_after_insert after insert on rosterd.${table}
  referencing new table as new_rows for each statement execute function rosterd.follow_links();
  create or replace trigger links_after_update after update on rosterd.${table}
  referencing old table as old_rows new table as new_rows for each statement execute function rosterd.follow_links()`;

export const followFunctions: Definition[] = [
  { id: "links/record-problems", sql: RECORD },
  { id: "links/settle-changes", sql: SETTLE },
  { id: "links/lock-and-settle-changes", sql: LOCK_AND_SETTLE },
  { id: "links/retry-related-problems", sql: RETRY_RELATED },
  { id: "links/follow", sql: FOLLOW },
  { id: "links/users-triggers", sql: triggersOn("users") },
  { id: "links/organizations-triggers", sql: triggersOn("organizations") },
];
