import type { Definition } from "@rosterd/database";
import { timesOfField } from "#mirror/adapters/field-times.ts";

const KEY = "case when starts_with(key, 'org:') then key else 'org:' || key end";

/**
 * This release adds to the key history in `decideAndNoteKey`. Release 0.2.0 does not, and may still be running, so a
 * trigger also notes whatever the tables hold. The same trigger fills the history at the upgrade, and keeps it short.
 */
const keyHistory = `
  create or replace view rosterd.keyed_records as
  select 'role' as kind, id, deleted_at from rosterd.roles
  union all select 'permission', id, deleted_at from rosterd.permissions;

  create or replace function rosterd.note_stored_keys() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off as $$ begin
    -- A sync describes the same state again each night. Its first and its last description say it all.
    delete from rosterd.key_history where number in (
      select number from rosterd.key_history join (
        select number, lag(number) over same is not null and lead(number) over same is not null as is_between
        from rosterd.key_history window same as (partition by kind, id, key, permissions, updated_at order by described_at, number)
      ) ordered using (number)
      where is_between for update of key_history skip locked
    );

    with described as (
      select 'role' as kind, id, ${KEY} as key, null::text[] as permissions, created_at, times.*
      from rosterd.roles t left join rosterd.roles_confirmed c using (id), lateral ${timesOfField("key")} times
      union all
      select 'role', id, null, permissions, created_at, times.*
      from rosterd.roles t left join rosterd.roles_confirmed c using (id), lateral ${timesOfField("permissions")} times
      where deleted_at is null
      union all
      select 'permission', id, ${KEY}, null, created_at, times.*
      from rosterd.permissions t left join rosterd.permissions_confirmed c using (id), lateral ${timesOfField("key")} times
      union all
      -- Release 0.2.0 notes here that a record has had a key, and not when.
      select kind, id, key, null, null, null, null from rosterd.keys_seen join rosterd.keyed_records using (id)
    )
    insert into rosterd.key_history (kind, id, key, permissions, created_at, updated_at, described_at)
    select * from described said where (key is not null or permissions is not null) and not exists (
      select from rosterd.key_history kept
      where (kept.kind, kept.id) = (said.kind, said.id) and (kept.key = said.key or kept.permissions = said.permissions)
        and (kept.updated_at, kept.described_at) is not distinct from (said.updated_at, said.described_at)
    );
    return null;
  end $$;
  revoke all on function rosterd.note_stored_keys from public;

  ${["roles", "roles_confirmed", "permissions", "permissions_confirmed", "keys_seen"]
    .map(
      (table) => `create or replace trigger note_stored_keys after insert or update on rosterd.${table}
  for each statement execute function rosterd.note_stored_keys();`,
    )
    .join("\n  ")}
  -- This changes no row, and runs the trigger once.
  update rosterd.keys_seen set key = key where false;`;

export const rolesDefinitions: Definition[] = [{ id: "roles/key-history", sql: keyHistory }];
