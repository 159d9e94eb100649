import type { Database } from "__kit__";
import type { EntryRepository } from "../../application/ports/entry-repository.port.ts";
import type { Entry } from "../../domain/entry.ts";

const FIELDS = `id, title, created_at as "createdAt"`;

export function createEntryRepository(database: Database): EntryRepository {
  return {
    async add(userId, title) {
      const [entry] = await database.query<Entry>(
        `insert into app.__snake__ (user_id, title) values ($1, $2) returning ${FIELDS}`,
        [userId, title],
      );
      return entry as Entry;
    },

    async list(userId, { limit = 20, cursor }) {
      const rows = await database.query<Entry>(
        `select ${FIELDS} from app.__snake__
         where user_id = $1 and ($2::bigint is null or id < $2) order by id desc limit $3`,
        [userId, cursor, limit + 1],
      );
      const [items, hasMore] = [rows.slice(0, limit), rows.length > limit];
      return { items, hasMore, nextCursor: hasMore ? items.at(-1)?.id : undefined };
    },

    async removeAll(userId) {
      await database.query("delete from app.__snake__ where user_id = $1", [userId]);
    },
  };
}
