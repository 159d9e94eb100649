import type { Definition } from "@rosterd/database";
import { timesOfField } from "#mirror/adapters/field-times.ts";

const NOTE_TIMES = `
    insert into rosterd.membership_times (id, role_described_at, permissions_described_at)
    select t.id, coalesce(role.described_at, t.updated_at, t.first_seen_at), coalesce(permissions.described_at, 'epoch')
    from rosterd.memberships t left join rosterd.memberships_confirmed c on c.id = t.id
    left join lateral ${timesOfField("role")} role on true
    left join lateral ${timesOfField("permissions")} permissions on true
    where t.deleted_at is null`;

/**
 * The access rules need to know when Clerk last described a membership. A trigger notes that, so the time is also right
 * for a row that an earlier release writes during an upgrade.
 */
const membershipTimes = `
  create or replace function rosterd.note_membership_times() returns trigger
  language plpgsql security definer set search_path = pg_catalog, pg_temp set enable_seqscan = off set jit = off as $$ begin
    ${NOTE_TIMES} and t.id = new.id
    on conflict (id) do update
    set role_described_at = excluded.role_described_at, permissions_described_at = excluded.permissions_described_at;
    return null;
  end $$;
  revoke all on function rosterd.note_membership_times from public;

  create or replace trigger note_membership_times after insert or update on rosterd.memberships
  for each row when (new.deleted_at is null) execute function rosterd.note_membership_times();
  create or replace trigger note_membership_times after insert or update on rosterd.memberships_confirmed
  for each row execute function rosterd.note_membership_times();

  -- Only at the upgrade that brings the table. Its key is built afterwards, which is several times quicker.
  do $$ begin
    if to_regclass('rosterd.membership_times_pkey') is null then
      ${NOTE_TIMES};
      alter table rosterd.membership_times add primary key (id);
      if found then analyze rosterd.membership_times; end if;
    end if;
  end $$;`;

export const organizationsDefinitions: Definition[] = [{ id: "organizations/membership-times", sql: membershipTimes }];
