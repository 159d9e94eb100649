import type { Queryable } from "@rosterd/database";
import type { Source } from "#mirror/domain/versions.ts";
import type { PlacedChange } from "#shared/domain/events.ts";
import type { ChangeStore } from "../../application/ports/change-store.port.ts";
import type { FeedState } from "../../domain/cursor.ts";

const BATCHES = "rosterd.change_batches";
const STATE = `id, head::float8, dropped_through::float8 as "droppedThrough",
  head_at_upgrade::float8 as "headAtUpgrade", head <> expected_head as "oldReleaseRanSinceUpgrade"`;
const PLACED_AT_ONCE = 2000;

// Only what is committed can be seen here, and placers take turns, so no change ever gets a position behind one that
// a reader has had. Two changes of one subject cannot be in flight together, so `n` has them in commit order.
// It is one message, so an instance that freezes cannot keep the lock.
const PLACE = `
  select pg_advisory_xact_lock(hashtext('rosterd.feed'));
  with unplaced as (
    select n, sum(size) over (order by n) as upto
    from (select n, size from ${BATCHES} where last_position is null order by n limit ${PLACED_AT_ONCE}) first
  ),
  placed as (
    update ${BATCHES} b set last_position = (select head from rosterd.change_feed) + upto from unplaced
    where b.n = unplaced.n and b.n = any(array(select n from unplaced))
  ),
  moved as (
    update rosterd.change_feed feed set head = head + count, expected_head = expected_head + count
    from (select max(upto) as count from unplaced) added where count > 0 returning feed.*
  )
  select ${STATE}, (select count(*) = ${PLACED_AT_ONCE} from unplaced) as "mayBeMore"
  from (select * from moved union all select * from rosterd.change_feed) feed order by head desc limit 1`;

const READ = `
  select ${STATE}, last_position::float8 as last, changes
  from rosterd.change_feed, lateral (select coalesce($1::bigint, dropped_through) as start) given
  left join lateral (
    select * from ${BATCHES} where last_position > start and last_position <= (
      select min(last_position) from ${BATCHES} where last_position >= least(start + $2, head)
    ) order by last_position limit $2
  ) batch on true order by last_position`;

const SEEK = `
  select coalesce(last_position - size, head)::float8 as position, occurred_at as "occurredAt", dropped_through::float8 as "droppedThrough"
  from rosterd.change_feed left join (
    select * from ${BATCHES} where last_position is not null and occurred_at >= $1 order by last_position limit 1
  ) first on true`;

// Only from the start, so that one number says what is gone.
const DROP = `
  with oldest as (
    select last_position, bool_and(occurred_at < now() - make_interval(days => $1)) over (order by last_position) as is_old
    from (select last_position, occurred_at from ${BATCHES} where last_position is not null order by last_position limit 1000) first
  ),
  dropped as (delete from ${BATCHES} where last_position <= (select max(last_position) from oldest where is_old) returning *)
  update rosterd.change_feed
  set dropped_through = greatest(dropped_through, last_position), last_dropped_position = last_position, last_dropped_id = changes::json->-1->>0
  from (select * from dropped order by last_position desc limit 1) newest returning 1`;

const CHANGE_ID = `
  select coalesce(
    (select changes::json->($1 - last_position - 1)::int->>0 from ${BATCHES} where last_position >= $1::bigint order by last_position limit 1),
    (select last_dropped_id from rosterd.change_feed where last_dropped_position = $1)) as id`;

type Stored = [id: string, type: string, source: Source, subjectId: string, occurredAt: string];

function unpack({ last, changes }: { last: number; changes: string | null }): PlacedChange[] {
  return (JSON.parse(changes ?? "[]") as Stored[]).map(
    ([id, type, source, subjectId, occurredAt], index, { length }) => ({
      id,
      type,
      source,
      subjectId,
      occurredAt,
      position: last - length + index + 1,
    }),
  );
}

export function createChangeStore(database: Queryable): ChangeStore {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<FeedState> | undefined;

  async function placeAll(): Promise<FeedState> {
    next = undefined;
    for (;;) {
      const { mayBeMore, ...state } = (await database.query(PLACE)).at(-1) as unknown as FeedState & {
        mayBeMore: boolean;
      };
      if (!mayBeMore) return state;
    }
  }

  return {
    // All who ask during one run share the next, so any number of readers use one connection for this.
    place() {
      next ??= running.then(placeAll);
      running = next.catch(() => {});
      return next;
    },
    async read(after, count) {
      const rows = await database.query<FeedState & Parameters<typeof unpack>[0]>(READ, [after, count]);
      return {
        ...(rows[0] as FeedState),
        changes: rows.flatMap(unpack).filter(({ position }) => position > (after ?? 0)),
      };
    },
    findChangeId: async (position) =>
      (await database.query<{ id: string | null }>(CHANGE_ID, [position]))[0]?.id ?? null,
    seek: async (time) => (await database.query<Awaited<ReturnType<ChangeStore["seek"]>>>(SEEK, [time]))[0] as never,
    dropOlderThan: async (days) => (await database.query(DROP, [days])).length,
  };
}
