import { type Database, readPage } from "@rosterd/database";
import { typeidUnboxed } from "typeid-js";
import type { EntryRepository } from "../../application/ports/entry-repository.port.ts";
import type { Entry } from "../../domain/entry.ts";

const FIELDS = `id, title, created_at as "createdAt"`;

export function createEntryRepository(database: Database): EntryRepository {
  return {
    async add(userId, title) {
      const [entry] = await database.query<Entry>(
        `insert into rosterd.__snake__ (id, user_id, title) values ($1, $2, $3) returning ${FIELDS}`,
        [typeidUnboxed("entry"), userId, title],
      );
      return entry as Entry;
    },

    list: (userId, page) =>
      readPage<Entry>(page, {
        list: "__kebab__",
        keyOf: ({ id }) => id,
        fetch: (after, count) =>
          database.query(
            `select ${FIELDS} from rosterd.__snake__
             where user_id = $1 and ($2::text is null or id < $2) order by id desc limit $3`,
            [userId, after, count],
          ),
      }),

    async removeAll(userId) {
      await database.query("delete from rosterd.__snake__ where user_id = $1", [userId]);
    },
  };
}
