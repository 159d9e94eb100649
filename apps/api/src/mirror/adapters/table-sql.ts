/**
 * The SQL that creates a mirror's table with these columns of its own. Each one's default must be its field's blank
 * value. Released migrations are made of this, so it never changes.
 */
export function tableSql(table: string, columns: string): string {
  return `
      create table rosterd.${table} (
        id text primary key,
        ${columns},
        deleted_at timestamptz, version text, provenance jsonb, first_seen_at timestamptz not null default clock_timestamp()
      );
      create table rosterd.${table}_confirmed (id text primary key, version text not null);`;
}

/** The same for a kind that is added after release 0.2.0, whose table of confirmations has one more column. */
export function newKindTableSql(table: string, columns: string): string {
  return `${tableSql(table, columns)}
      alter table rosterd.${table}_confirmed add older jsonb;`;
}
