import { type Queryable, readPage } from "@rosterd/database";
import type { Page, PageRequest } from "#shared/application/ports.ts";

/** `id` is the directory's own id of the group, as in Clerk's events. */
export interface ListedGroup {
  id: string;
  directoryId: string;
  displayName: string | null;
}

/** The live groups: all of them, or those of the user with this Clerk id. */
export type ListGroups = (page: PageRequest, userId?: string) => Promise<Page<ListedGroup>>;

const LIST = `
  select id as "rowId", group_id as id, directory_id as "directoryId", display_name as "displayName"
  from rosterd.directory_groups g where deleted_at is null and ($1::text is null or g.id > $1)`;
const OF_USER = `
  and g.id in (
    select directory_group_id from rosterd.directory_group_memberships where identity_provider_user_id = $3 and deleted_at is null
  )`;

export function createListGroups(database: Queryable): ListGroups {
  return (page, userId) =>
    readPage<ListedGroup & { rowId: string }>(page, {
      list: "directory-groups",
      keyOf: ({ rowId }) => rowId,
      fetch: (after, count) =>
        database.query(`${LIST} ${userId ? OF_USER : ""} order by g.id limit $2`, [
          after,
          count,
          ...(userId ? [userId] : []),
        ]),
    });
}
