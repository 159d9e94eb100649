import { hash } from "node:crypto";
import pg from "pg";

/**
 * A view or a function, as current source. It runs after the migrations, and again whenever its text changes, so write
 * it with "create or replace". That keeps the grants, and the policies and views that depend on it.
 */
export interface Definition {
  /** `<module>/<what>`. */
  id: string;
  sql: string;
}

export interface StoredDefinition {
  id: string;
  checksum: string;
  release: string;
}

export const DEFINITIONS_TABLE = {
  id: "database/003-definitions",
  sql: "create table rosterd.definitions (id text primary key, checksum text not null, release text not null)",
};

const checksumOf = (sql: string): string => hash("sha256", sql, "base64url");
const isNewer = (release: string, than: string): boolean => release.localeCompare(than, "en", { numeric: true }) > 0;

/** A process of an older release leaves a newer release's text alone. Otherwise the two would take turns. */
export function findChangedDefinitions(
  definitions: Definition[],
  stored: StoredDefinition[],
  release: string,
): Definition[] {
  return definitions.filter(({ id, sql }) => {
    const current = stored.find((each) => each.id === id);
    return !current || (current.checksum !== checksumOf(sql) && !isNewer(current.release, release));
  });
}

export function recordDefinitionSql({ id, sql }: Definition, release: string): string {
  const values = [id, checksumOf(sql), release].map((value) => pg.escapeLiteral(value)).join(", ");
  return `insert into rosterd.definitions values (${values})
    on conflict (id) do update set checksum = excluded.checksum, release = excluded.release`;
}
