import type { Definition } from "@rosterd/database";
import { timesOfField } from "#mirror/adapters/field-times.ts";

const NOTE_TIMES = `
    insert into rosterd.membership_times (id, role_described_at, permissions_described_at)
    select t.id, coalesce(role.described_at, t.updated_at, t.first_seen_at), coalesce(permissions.described_at, 'epoch')
    from rosterd.memberships t left join rosterd.memberships_confirmed c on c.id = t.id
    left join lateral ${timesOfField("role")} role on true
    left join lateral ${timesOfField("permissions")} permissions on true
    where t.deleted_at is null`;

const IS_EARLIER_RELEASE = "current_setting('rosterd.batch', true) is distinct from 'on'";

// Nearly every row has one time for both fields. Writes wait for the upgrade, so those rows take a quicker statement.
const IS_PLAIN = `substr(coalesce(t.version, ''), 16, 1) = ':' and (t.provenance -> 'older' ?| '{role,permissions}') is not true`;

/**
 * A batch of this release writes the table membership_times itself. For a membership that an earlier release writes
 * during an upgrade, a trigger works out the same times.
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
  for each row when (new.deleted_at is null and ${IS_EARLIER_RELEASE}) execute function rosterd.note_membership_times();
  create or replace trigger note_membership_times after insert or update on rosterd.memberships_confirmed
  for each row when (${IS_EARLIER_RELEASE}) execute function rosterd.note_membership_times();

  -- Only at the upgrade that brings the table. Its key is built afterwards, which is several times quicker.
  do $$ begin
    if to_regclass('rosterd.membership_times_pkey') is null then
      insert into rosterd.membership_times
      select id, described_at, described_at from (
        select id, to_timestamp(greatest(left(newest, 15), substr(newest, 17, 15))::bigint / 1000::float8) as described_at
        from (
          select t.id, greatest(t.version collate "C", c.version) as newest
          from rosterd.memberships t left join rosterd.memberships_confirmed c on c.id = t.id where ${IS_PLAIN}
        ) versions offset 0
      ) times;
      ${NOTE_TIMES} and not (${IS_PLAIN});
      alter table rosterd.membership_times add primary key (id);
      if exists (select from rosterd.membership_times) then analyze rosterd.membership_times; end if;
    end if;
  end $$;`;

export const organizationsDefinitions: Definition[] = [{ id: "organizations/membership-times", sql: membershipTimes }];
