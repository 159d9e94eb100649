import { setTimeout as sleep } from "node:timers/promises";
import { logger, StartupError } from "@rosterd/kernel";
import pg from "pg";
import { type Queryable, sqlStateOf } from "./connection.ts";
import type { Database } from "./database.ts";
import {
  DEFINITIONS_TABLE,
  type Definition,
  findChangedDefinitions,
  recordDefinitionSql,
  type StoredDefinition,
} from "./definitions.ts";
import { SCHEDULES_TABLE } from "./jobs/job-table.ts";
import { JOBS_SCHEMA, JOBS_SCHEMA_VERSION, planJobTables } from "./jobs/pg-boss.ts";

export interface Migration {
  /** `<module>/<number>-<what>`. Once released, neither the id nor the SQL ever changes. */
  id: string;
  sql: string;
}

/** What a release of the application wants the database to have. */
export interface Schema {
  release: string;
  migrations: Migration[];
  definitions: Definition[];
}

/** A team's module. Its ids are kept apart from ours, and from those of other modules. */
export interface AddedMigrations {
  name: string;
  migrations?: Migration[];
}

export interface MigrationPlan {
  pending: string[];
  /** To run in order, in one transaction. None when the database is up to date. */
  statements: string[];
}

const LOCK = "select pg_advisory_xact_lock(hashtext('rosterd.migrations'))";
// With this off, a backslash in a string would mean something else, and the job tables could not be created.
const STANDARD_STRINGS = "set local standard_conforming_strings = on";
// While a migration waits for a table, everyone else waits behind it. So it gives way, and tries again.
const LOCK_WAIT_MS = 2500;
const MAX_ATTEMPTS = 60;
const LEDGER = "create table rosterd.migrations (id text primary key, applied_at timestamptz not null default now())";

// Release 0.1.0 had these four modules, and recorded a team's ids beside their own.
const OF_FIRST_RELEASE = "^(users|organizations|clerk-webhooks|sync)/";
const MODULES_APART: Migration = {
  id: "database/001-modules-apart",
  sql: `update rosterd.migrations set id = 'added:' || id where id !~ '${OF_FIRST_RELEASE}'`,
};

function recordedAs({ name, migrations = [] }: AddedMigrations): Migration[] {
  return migrations.map(({ id, sql }) => ({ id: `added:${id.startsWith(`${name}/`) ? "" : `${name}/`}${id}`, sql }));
}

/** A module that this process lacks is none of its business. One that it has must not be ahead of it. */
function pendingOf(ledger: string[], own: Migration[], added: AddedMigrations[]): Migration[] {
  const isApart = ledger.includes(MODULES_APART.id);
  const applied = ledger.map((id) => (isApart || new RegExp(OF_FIRST_RELEASE).test(id) ? id : `added:${id}`));
  const wanted = [MODULES_APART, SCHEDULES_TABLE, DEFINITIONS_TABLE, ...own, ...added.flatMap(recordedAs)];
  const twice = wanted.find(({ id }, index) => wanted.findIndex((other) => other.id === id) !== index);
  if (twice) throw new StartupError(`Two migrations have the id ${twice.id}: give each its own.`);

  const isOurs = (id: string): boolean =>
    !id.startsWith("added:") || added.some(({ name }) => id.startsWith(`added:${name}/`));
  const unknown = applied.filter((id) => isOurs(id) && !wanted.some((migration) => migration.id === id));
  if (unknown.length > 0) {
    throw new StartupError(
      `The database was migrated by a newer release (this one does not know ${unknown.join(", ")}): upgrade Rosterd or that module.`,
    );
  }
  return wanted.filter(({ id }) => !applied.includes(id));
}

function unlessDenied(message: string): (error: unknown) => never {
  return (error) => {
    throw sqlStateOf(error) === "42501" ? new StartupError(message.replace("%", (error as Error).message)) : error;
  };
}

/** Reads only, so that a role with no right to change anything can learn that there is nothing to change. */
export async function planMigrations(
  database: Queryable,
  { release, migrations, definitions }: Schema,
  added: AddedMigrations[] = [],
): Promise<MigrationPlan> {
  const found = await database.query<{ name: string }>(
    `select nspname as name from pg_namespace where nspname = any($1) union all
     select nspname || '.' || relname from pg_class join pg_namespace n on n.oid = relnamespace where nspname = any($1)`,
    [["rosterd", JOBS_SCHEMA]],
  );
  const has = (wanted: string): boolean => found.some(({ name }) => name === wanted);
  const read = async <Row>(table: string): Promise<Row[]> =>
    has(table)
      ? database
          .query<Row>(`select * from ${table}`)
          .catch(
            unlessDenied("This role may not read Rosterd's tables (%): give it the grants in the deploying guide."),
          )
      : [];
  const ledger = await read<{ id: string }>("rosterd.migrations");
  const pending = pendingOf(
    ledger.map(({ id }) => id),
    migrations,
    added,
  );
  const changed = findChangedDefinitions(definitions, await read<StoredDefinition>("rosterd.definitions"), release);
  const [jobTables] = await read<{ version: number }>(`${JOBS_SCHEMA}.version`);
  const apply = ({ id, sql }: Migration): string[] => [
    sql,
    `insert into rosterd.migrations (id) values (${pg.escapeLiteral(id)})`,
  ];
  const isAdded = ({ id }: Migration): boolean => id.startsWith("added:");
  const [own, others] = [pending.filter((each) => !isAdded(each)), pending.filter(isAdded)];
  // Not "if not exists": that too needs a right that a role which was given its schema may lack.
  const statements = [
    ...(has("rosterd") ? [] : ["create schema rosterd"]),
    ...(has("rosterd.migrations") ? [] : [LEDGER]),
    ...(await planJobTables(jobTables?.version, !has(JOBS_SCHEMA))),
    ...own.flatMap(apply),
    // Before a team's migrations, which may use these views and functions.
    ...changed.flatMap((definition) => [definition.sql, recordDefinitionSql(definition, release)]),
    ...others.flatMap(apply),
  ];
  const ofJobs = jobTables && jobTables.version < JOBS_SCHEMA_VERSION ? [{ id: `pg-boss/${JOBS_SCHEMA_VERSION}` }] : [];
  return { pending: [...ofJobs, ...own, ...changed, ...others].map(({ id }) => id), statements };
}

/** The plan as one script, for a team that applies its own SQL. */
export function scriptOf({ statements }: MigrationPlan): string {
  if (statements.length === 0) return "-- The database is up to date.\n";
  // On a line of its own, since a statement may end in a comment.
  const ended = (sql: string): string => (sql.endsWith(";") ? sql : `${sql}${sql.includes("--") ? "\n" : ""};`);
  return `${["begin", "set local statement_timeout = 0", STANDARD_STRINGS, LOCK, ...statements, "commit"].map((sql) => ended(sql.trim())).join("\n\n")}\n`;
}

/** Applies what is pending in the order given, all or nothing, and returns the ids that it applied. */
export async function migrate(database: Database, schema: Schema, added: AddedMigrations[] = []): Promise<string[]> {
  if ((await planMigrations(database, schema, added)).statements.length === 0) return [];
  const denied = 'Migrations are pending, and this role may not apply them (%): run "rosterd migrate" as the owner.';
  const apply = async (tx: Queryable): Promise<string[]> => {
    // Instances that start together take turns, and the later ones find nothing to do.
    await tx.query(LOCK);
    await tx.query(STANDARD_STRINGS);
    await tx.query(`set local lock_timeout = ${LOCK_WAIT_MS}`);
    const { pending, statements } = await planMigrations(tx, schema, added);
    for (const sql of statements) await tx.query(sql);
    return pending;
  };
  for (let attempt = 1; ; attempt++) {
    try {
      return await database.transaction(apply, 0).catch(unlessDenied(denied));
    } catch (error) {
      if (!/^(40P01|55P03)$/.test(sqlStateOf(Object(error).cause) ?? "")) throw error;
      if (attempt === MAX_ATTEMPTS)
        throw new StartupError(
          "A migration cannot lock its tables: end the long transaction that uses them, and start again.",
        );
      logger.warn({ attempt }, "A migration is waiting for a table that another transaction holds.");
      await sleep(LOCK_WAIT_MS);
    }
  }
}
