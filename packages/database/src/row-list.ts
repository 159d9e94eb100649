/** Hands any number of rows to one statement, as its first parameter. */
interface RowList<Row> {
  /** A query that gives the rows, with a column for each field. */
  select: string;
  /** The value for `$1`. */
  encode(rows: Row[]): string;
}

function columnSql(index: number, sqlType: string): string {
  const json = `nullif(item -> ${index}, 'null')`;
  if (sqlType === "jsonb") return json;
  if (sqlType !== "text[]") return `(item ->> ${index})::${sqlType}`;
  return `case when ${json} is not null then array(select jsonb_array_elements_text(item -> ${index})) end`;
}

/**
 * Takes the SQL type of each field. No array type but `text[]` is supported.
 * A row travels as a JSON list of its values, without their names.
 * `json_to_recordset` would be plainer, but it builds a hash table for every row and parses nested values twice.
 */
export function rowList<Row extends object>(sqlTypes: Record<keyof Row, string>): RowList<Row> {
  const fields = Object.entries(sqlTypes) as [keyof Row & string, string][];
  const names = fields.map(([field]) => field);
  const columns = fields.map(([field, sqlType], index) => `${columnSql(index, sqlType)} as "${field}"`);
  return {
    select: `select ${columns.join(", ")} from (select jsonb_array_elements($1::jsonb) as item) items`,
    encode: (rows) => JSON.stringify(rows.map((row) => names.map((name) => row[name]))),
  };
}
