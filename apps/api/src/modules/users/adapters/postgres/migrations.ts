import type { Migration } from "@rosterd/database";

export const usersMigrations: Migration[] = [
  {
    id: "users/001-create",
    // Email, phone and username are not unique: a person can delete an account and sign up again.
    // The search indexes hold a prefix, since an index entry that is too long would refuse the whole row.
    // A partial index gives the planner no statistics, and without them a search walks the whole table.
    sql: `
      create table rosterd.users (
        id text primary key,
        identity_provider_user_id text not null unique,
        email text,
        email_verified boolean not null default false,
        emails text[] not null default '{}',
        phone text,
        username text,
        first_name text,
        last_name text,
        image_url text,
        external_id text,
        banned boolean not null default false,
        locked boolean not null default false,
        public_metadata jsonb not null default '{}',
        unsafe_metadata jsonb not null default '{}',
        private_metadata jsonb not null default '{}',
        last_sign_in_at timestamptz,
        created_at timestamptz,
        updated_at timestamptz,
        deleted_at timestamptz,
        version text,
        first_seen_at timestamptz not null default clock_timestamp()
      );
      create index users_email on rosterd.users (left(lower(email), 320) collate "C");
      create index users_name on rosterd.users (left(lower(first_name || coalesce(' ' || last_name, '')), 320) collate "C");
      create index users_last_name on rosterd.users (left(lower(last_name), 320) collate "C");
      create index users_username on rosterd.users (left(lower(username), 320) collate "C") where username is not null;
      create statistics rosterd.users_username on (left(lower(username), 320) collate "C") from rosterd.users;
    `,
  },
  {
    id: "users/002-partial-snapshots",
    // Writes wait while these are built, and for a hash index they would wait several times as long.
    sql: `
      alter table rosterd.users
        add locked_until timestamptz, add deprovisioned boolean not null default false, add provenance jsonb;
      create table rosterd.users_confirmed (id text primary key, version text not null);
      create index users_external_id on rosterd.users (left(external_id, 320) collate "C") where external_id is not null;
      create index users_phone on rosterd.users (left(phone, 320) collate "C") where phone is not null;
    `,
  },
  {
    id: "users/003-identities",
    // The lists are what the merge rules work on. The table is the same, in a form that can be joined and searched.
    sql: `
      alter table rosterd.users
        add locale text, add two_factor_enabled boolean not null default false,
        add legal_accepted_at timestamptz, add last_active_at timestamptz,
        add oauth_accounts jsonb not null default '[]', add enterprise_accounts jsonb not null default '[]',
        add wallets jsonb not null default '[]';
      create table rosterd.identities (
        user_id text not null,
        identity_provider_user_id text not null,
        id text not null,
        kind text not null,
        provider text not null,
        provider_user_id text,
        email text,
        username text,
        verified boolean not null,
        primary key (user_id, id)
      );
      create index identities_provider_user on rosterd.identities (provider_user_id collate "C");
      create table rosterd.erased_addresses (
        digest text collate "C" not null,
        identity_provider_user_id text not null,
        noted_at timestamptz not null default now(),
        is_swept boolean not null default false,
        primary key (digest, identity_provider_user_id)
      );
      create index erased_addresses_noted on rosterd.erased_addresses (is_swept, noted_at);
    `,
  },
  {
    id: "users/004-verified-addresses",
    sql: `
      alter table rosterd.users add other_verified_emails text[] not null default '{}';
      alter table rosterd.identities add enterprise_connection_id text;
      alter table rosterd.erased_addresses add is_verified boolean not null default false;
      create index erased_addresses_user on rosterd.erased_addresses (identity_provider_user_id) where is_verified;

      create table rosterd.unfinished_erasures (
        identity_provider_user_id text primary key,
        noted_at timestamptz not null default now()
      );
      create function rosterd.note_unfinished_erasure() returns trigger language plpgsql set search_path = '' as $$ begin
        insert into rosterd.unfinished_erasures values (new.identity_provider_user_id) on conflict do nothing;
        return null;
      end $$;
      create trigger deleted_by_an_earlier_release after insert or update of deleted_at on rosterd.users for each row
        when (new.deleted_at is not null and current_setting('rosterd.batch', true) is distinct from 'on')
        execute function rosterd.note_unfinished_erasure();
    `,
  },
];
