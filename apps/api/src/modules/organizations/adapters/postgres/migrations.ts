import type { Migration } from "@rosterd/database";

export const organizationsMigrations: Migration[] = [
  {
    id: "organizations/001-create",
    // No foreign keys: a membership may arrive before its user or its organization.
    sql: `
      create table rosterd.organizations (
        id text primary key,
        name text,
        slug text,
        image_url text,
        public_metadata jsonb not null default '{}',
        private_metadata jsonb not null default '{}',
        created_at timestamptz,
        updated_at timestamptz,
        deleted_at timestamptz,
        version text,
        first_seen_at timestamptz not null default clock_timestamp()
      );
      create table rosterd.memberships (
        id text primary key,
        organization_id text,
        identity_provider_user_id text,
        role text,
        permissions text[] not null default '{}',
        public_metadata jsonb not null default '{}',
        private_metadata jsonb not null default '{}',
        created_at timestamptz,
        updated_at timestamptz,
        deleted_at timestamptz,
        version text,
        first_seen_at timestamptz not null default clock_timestamp()
      );
      create index memberships_organization on rosterd.memberships (organization_id, id);
      create index memberships_user on rosterd.memberships (identity_provider_user_id, organization_id);
    `,
  },
  {
    id: "organizations/002-partial-snapshots",
    sql: `
      alter table rosterd.organizations add provenance jsonb;
      alter table rosterd.memberships add provenance jsonb;
      create table rosterd.organizations_confirmed (id text primary key, version text not null);
      create table rosterd.memberships_confirmed (id text primary key, version text not null);
      create index organizations_slug on rosterd.organizations (left(lower(slug), 320) collate "C");
      create index organizations_name on rosterd.organizations (left(lower(name), 320) collate "C");
    `,
  },
  {
    id: "organizations/003-described",
    // A version is "<updated_at>:<when it was seen>:<by what>", and Clerk works out the permissions when it is asked.
    // When a user leaves and rejoins, the old membership's delete may be late or lost: the later created counts.
    sql: `
      alter table rosterd.organizations add created_by text, add max_allowed_memberships bigint;
      create view rosterd.memberships_described as
      select m.id, organization_id, identity_provider_user_id, role, permissions, updated_at,
             coalesce(case when (provenance->'older' ? 'permissions') is not true then
               to_timestamp(greatest(substring(newest from '^[0-9]+')::bigint, substring(newest from ':([0-9]+)')::bigint) / 1000.0)
             end, 'epoch') as described_at,
             exists (
               select from rosterd.memberships later
               where later.identity_provider_user_id = m.identity_provider_user_id and later.organization_id = m.organization_id
                 and later.deleted_at is null
                 and (coalesce(later.created_at, 'epoch'), later.id collate "C") > (coalesce(m.created_at, 'epoch'), m.id collate "C")
             ) as is_superseded
      from rosterd.memberships m left join rosterd.memberships_confirmed c on c.id = m.id,
           lateral (select greatest(m.version collate "C", c.version) as newest) seen
      where deleted_at is null;
    `,
  },
  {
    id: "organizations/004-membership-times",
    // The definition of its trigger fills it, and then adds its primary key.
    sql: `
      create table rosterd.membership_times (
        id text not null,
        role_described_at timestamptz not null,
        permissions_described_at timestamptz not null
      );
      create table rosterd.removed_memberships (id text primary key, created_at timestamptz not null);
    `,
  },
];
