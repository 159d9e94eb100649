import type { Migration } from "@rosterd/database";

export const clerkWebhooksMigrations: Migration[] = [
  {
    id: "clerk-webhooks/001-create",
    // The payload is text, not jsonb: it is stored as it came, unparsed, and jsonb would refuse \u0000.
    // related_user_id is set only where the user is not the subject, which keeps its index out of most inserts.
    sql: `
      create table rosterd.deliveries (
        id text collate "C" primary key,
        type text not null,
        subject_id text collate "C",
        related_user_id text collate "C",
        status text not null,
        error text,
        trace_id text,
        occurred_at timestamptz,
        received_at timestamptz not null default clock_timestamp(),
        payload text
      );
      create index deliveries_received on rosterd.deliveries (received_at);
      create index deliveries_failed on rosterd.deliveries (received_at) where status = 'failed';
      create index deliveries_subject on rosterd.deliveries (subject_id);
      create index deliveries_related_user on rosterd.deliveries (related_user_id) where related_user_id is not null;
      do $$ begin
        alter table rosterd.deliveries alter payload set compression lz4;
      exception when feature_not_supported then null;
      end $$;
    `,
  },
  {
    id: "clerk-webhooks/002-retries",
    // An instance of release 0.1.0 sets neither column. A failed row with no next_attempt_at is due at once.
    sql: `
      alter table rosterd.deliveries add attempts int, add next_attempt_at timestamptz;
      update rosterd.deliveries set next_attempt_at = now() + interval '10 s' where status = 'failed';
    `,
  },
  {
    id: "clerk-webhooks/003-mentions",
    // deliveries_unread has one row until a job has read what is stored so far, and none after.
    // deliveries_left gets those that an instance of release 0.1.0 stores from now on, for the same job.
    sql: `
      create table rosterd.delivery_mentions (
        delivery_id text collate "C" not null references rosterd.deliveries on delete cascade,
        path text not null,
        person text not null,
        value jsonb not null,
        primary key (delivery_id, path)
      );
      create index delivery_mentions_person on rosterd.delivery_mentions (person);
      create table rosterd.deliveries_unread (after_id text collate "C" primary key, stored_before timestamptz not null);
      insert into rosterd.deliveries_unread select '', clock_timestamp() where exists (select from rosterd.deliveries);
      create table rosterd.deliveries_left (id text collate "C" primary key);
      create function rosterd.note_delivery_left() returns trigger language plpgsql as $$ begin
        insert into rosterd.deliveries_left values (new.id) on conflict do nothing;
        return null;
      end $$;
      create trigger by_an_earlier_release after insert on rosterd.deliveries
        for each row when (new.attempts is null) execute function rosterd.note_delivery_left();
    `,
  },
  {
    id: "clerk-webhooks/004-retry-times",
    // When each failed delivery is due. It is a table and not an index, since building an index would read every
    // delivery while writes wait. Triggers keep it, so it stays right while an instance of an earlier release runs.
    sql: `
      create table rosterd.delivery_retries (delivery_id text collate "C" primary key, due_at timestamptz not null);
      create function rosterd.note_delivery_retry() returns trigger language plpgsql set search_path = pg_catalog as $$ begin
        delete from rosterd.delivery_retries where delivery_id = new.id;
        insert into rosterd.delivery_retries select new.id, coalesce(new.next_attempt_at, new.received_at)
        where new.status = 'failed' and new.payload is not null;
        return null;
      end $$;
      create trigger failed_on_arrival after insert on rosterd.deliveries
        for each row when (new.status = 'failed') execute function rosterd.note_delivery_retry();
      create trigger failure_changed after update on rosterd.deliveries
        for each row when ('failed' in (old.status, new.status)) execute function rosterd.note_delivery_retry();
      insert into rosterd.delivery_retries
      select id, coalesce(next_attempt_at, received_at) from rosterd.deliveries where status = 'failed' and payload is not null;
      create index delivery_retries_due on rosterd.delivery_retries (due_at);
      alter table rosterd.delivery_retries add foreign key (delivery_id) references rosterd.deliveries on delete cascade not valid;
    `,
  },
];
