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
];
