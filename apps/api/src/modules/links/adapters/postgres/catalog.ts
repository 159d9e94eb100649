import type { Database } from "@rosterd/database";
import type { Catalog } from "../../application/ports/catalog.port.ts";
import { isFrom, type LinkValue, writtenColumns } from "../../domain/link.ts";
import type { Table } from "../../domain/table.ts";
import { columnNamed, tableSql } from "./plan.ts";
import { jsonSql, quoteName, standInSql } from "./value-sql.ts";
import { hidesRowsSql } from "./write-functions.ts";

// A domain may stand on another, and each can bring a length, a default and NOT NULL.
const COLUMNS = `
  select attname as name, format_type(base.oid, -1) as type, format_type(base.oid, base.typmod) as "sizedType",
    case typcategory when 'S' then 'text' when 'D' then 'time' when 'B' then 'boolean' when 'E' then 'enum' else 'other' end as category,
    case when typcategory = 'S' and base.typmod > 4 then base.typmod - 4 end as "maxLength",
    array(select enumlabel from pg_enum where enumtypid = base.oid order by enumsortorder) as labels,
    attnotnull or base.is_required as "isRequired",
    coalesce(pg_get_expr(adbin, adrelid), base.default_sql) as "defaultSql",
    attidentity <> '' or coalesce(pg_get_expr(adbin, adrelid) like 'nextval(%', false) as "isNumbered",
    attidentity = 'a' or attgenerated <> '' as "isGenerated",
    exists (select from pg_index where indrelid = c.oid and indisprimary and attnum = any(indkey)) as "isPrimaryKey",
    exists (select from pg_index where indrelid = c.oid and indisunique and indisvalid and indimmediate
            and indpred is null and indnkeyatts = 1 and indkey[0] = attnum) as "canBeKey",
    exists (select from pg_index where indrelid = c.oid and (indisunique or indisexclusion) and (attnum = any(indkey)
            or exists (select from pg_depend where objid = indexrelid and refobjid = c.oid and refobjsubid = attnum))) as "isInUniqueIndex",
    exists (select from pg_constraint where conrelid = c.oid and contype = 'f' and attnum = any(conkey)) as "isForeignKey"
  from pg_attribute left join pg_attrdef on adrelid = attrelid and adnum = attnum, lateral (
    with recursive types(oid, typmod, is_required, default_sql, depth) as (
      select atttypid, atttypmod, false, null::text collate "C", 0 union all
      select typbasetype, typtypmod, is_required or typnotnull, coalesce(default_sql, typdefault), depth + 1
      from types join pg_type using (oid) where typtype = 'd'
    ) select * from types order by depth desc limit 1
  ) base join pg_type using (oid)
  where attrelid = c.oid and attnum > 0 and not attisdropped order by attnum`;

const REFERENCES = `
  with recursive reached as (
    select conrelid, conname, confdeltype from pg_constraint where contype = 'f' and conparentid = 0 and confrelid = c.oid union
    select next.conrelid, next.conname, next.confdeltype from reached join pg_constraint next on next.confrelid = reached.conrelid
    where reached.confdeltype = 'c' and next.contype = 'f' and next.conparentid = 0
  )
  select nspname || '.' || relname as "table", conname as "constraint",
    case confdeltype when 'c' then 'cascade' when 'n' then 'set null' when 'd' then 'set default' else 'restrict' end as "onDelete"
  from reached join pg_class other on other.oid = conrelid join pg_namespace on pg_namespace.oid = other.relnamespace order by 1, 2`;

const TABLE = `
  select nspname as schema, relname as name, current_user::text as role, $2::text as "searchPath",
    (select coalesce(jsonb_agg(listed), '[]') from (${COLUMNS}) listed) as columns,
    (select coalesce(jsonb_agg(listed), '[]') from (${REFERENCES}) listed) as "references",
    array(
      select command from unnest('{select,insert,update,delete}'::text[]) command where not has_table_privilege(c.oid, command)
      union all select 'usage on schema ' || nspname where not has_schema_privilege(n.oid, 'usage')
      union all select 'usage on sequence ' || refobjid::regclass
      from pg_attrdef join pg_depend on objid = pg_attrdef.oid and classid = 'pg_attrdef'::regclass join pg_sequence on seqrelid = refobjid
      where adrelid = c.oid and not has_sequence_privilege(seqrelid, 'usage, update')
    ) as "missingRights",
    ${hidesRowsSql("c.oid")} as "hidesRows"
  from pg_class c join pg_namespace n on n.oid = relnamespace
  where relkind in ('r', 'p') and nspname || '.' || relname = $1`;

const SAMPLE_VALUES = {
  cuid: "c".repeat(25),
  uuid: "00000000-0000-4000-8000-000000000000",
  now: "2000-01-01T00:00:00+00:00",
};

/** The part of a value that the link itself gives, if it has one. */
function constantSql(value: LinkValue): string | undefined {
  if (value === null) return undefined;
  if (typeof value === "string") return jsonSql(SAMPLE_VALUES[value]);
  if (!isFrom(value)) return jsonSql(value.value);
  return value.ifNull === undefined ? undefined : standInSql(value.ifNull, "'user_1'");
}

export function createCatalog(database: Database): Catalog {
  return {
    findTable: (name) =>
      database.transaction(async (tx) => {
        // With an empty path, the catalogue writes every type and default with its schema.
        const [before] = await tx.query<{ path: string }>(
          `select array_to_string(array(select quote_ident(unnest(current_schemas(false)))), ', ') as path`,
        );
        await tx.query("set local search_path = pg_catalog");
        return (await tx.query<Table>(TABLE, [name, before?.path]))[0];
      }),

    async findSimilarNames(name) {
      const rows = await database.query<{ name: string }>(
        `select schemaname || '.' || tablename as name from pg_tables
         where schemaname !~ '^(pg_|rosterd|information_schema)' and rtrim(lower(tablename), 's') = rtrim(lower($1), 's') order by 1`,
        [name.replaceAll('"', "").split(".").at(-1)],
      );
      return rows.map((row) => row.name);
    },

    async readSampleRow(table) {
      const columns = table.columns.filter((column) => column.canBeKey && column.category === "text");
      if (table.missingRights.some((right) => /^(select|usage on schema)/.test(right))) return {};
      const [row] = await database.query(
        `select ${columns.map(({ name }) => quoteName(name)).join(", ")} from ${tableSql(table)} limit 1`,
      );
      return row ?? {};
    },

    async findUnfitValues(link, table) {
      const causes: string[] = [];
      for (const [name, value] of writtenColumns(link)) {
        const { sizedType } = columnNamed(table, name);
        const constant = constantSql(value);
        if (!constant) continue;
        await database
          .query(`select from jsonb_to_record(jsonb_build_object('value', ${constant})) converted(value ${sizedType})`)
          .catch((error: unknown) => {
            if (!String(Object(error).code).startsWith("22")) throw error;
            causes.push(`The column "${name}" is of type ${sizedType}, which cannot hold ${JSON.stringify(value)}.`);
          });
      }
      return causes;
    },
  };
}
