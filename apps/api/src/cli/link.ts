import { readFile } from "node:fs/promises";
import type { Database } from "@rosterd/database";
import { Command, Option } from "commander";
import type { Declaration, Links } from "../modules/links/composition.ts";
import { describeDeclaration, describeReport } from "./support/link-report.ts";
import { describeLink } from "./support/link-status.ts";
import { withDatabase } from "./support/open-database.ts";
import { listing, report } from "./support/output.ts";
import { createProgress } from "./support/progress.ts";

interface LinkOptions {
  file?: string;
  apply?: boolean;
  deleteOrphans?: boolean;
  print?: boolean;
  json?: boolean;
}

const loadLinks = () => import("../modules/links/composition.ts");

const OVERWRITES =
  'Applying overwrites stale values in "columns". If people edit one of those columns in your app, move it to "onInsert".';
const NOT_MIGRATED = 'Rosterd\'s tables are missing or out of date. Run "rosterd migrate" first.';

async function isMigrated(database: Database, { migrateNow = false } = {}): Promise<boolean> {
  const { migrate, planMigrations } = await import("@rosterd/database");
  const { OWN_SCHEMA } = await import("../app/schema.ts");
  if (migrateNow) await migrate(database, OWN_SCHEMA);
  return (await planMigrations(database, OWN_SCHEMA)).statements.length === 0;
}

function withLinks(work: (links: Links) => Promise<void>): Promise<void> {
  return withDatabase(async (database) => {
    if (!(await isMigrated(database))) throw new Error(NOT_MIGRATED);
    await work((await loadLinks()).createLinks(database));
  });
}

/** The file holds a link, or what `rosterd link --json` printed. */
async function readLinkFile(path: string): Promise<Declaration> {
  const text = await readFile(path, "utf8");
  let given: unknown;
  try {
    given = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new Error(`${path} is not JSON`, { cause });
  }
  const { link, table } = Object(given);
  return (await loadLinks()).readLink(link && !table ? link : given);
}

async function runLink(database: Database, source: string | Declaration, options: LinkOptions): Promise<void> {
  const { createLinks, findWarnings, readLink, scriptOfLink } = await loadLinks();
  const links = createLinks(database);
  let migrated = await isMigrated(database);
  // A table that is linked keeps its link. A new proposal would undo the team's edits.
  const stored = migrated ? (await links.list()).find(({ table }) => table === source) : undefined;
  const link = typeof source === "string" ? readLink(stored?.link ?? (await links.propose(source))) : source;
  const checked = await links.check(link).catch((error: Error) => {
    if (typeof source !== "string" || options.print) throw error;
    // The proposal is still the best start for a file.
    report(options, { link, report: null, error: error.message }, describeDeclaration(link));
    console.error(`${error.message} Save the link as a file, edit it, and pass it with --file.`);
    process.exitCode = 1;
  });
  if (!checked) return;
  if (options.print) {
    const sql = scriptOfLink(checked);
    return void process.stdout.write(options.json ? `${JSON.stringify({ link, sql }, null, 2)}\n` : sql);
  }

  const warnings = [
    ...findWarnings(link, checked.table),
    ...(Object.keys(link.columns).length > 0 ? [OVERWRITES] : []),
  ];
  const heading = [...(stored ? ["This is the stored link:"] : []), ...describeDeclaration(link), ""];
  if (options.apply && !migrated) migrated = await isMigrated(database, { migrateNow: true });
  if (!migrated) {
    const notes = [...warnings, `There is no report yet. ${NOT_MIGRATED}`];
    return report(options, { link, report: null, warnings: notes }, [...heading, ...notes]);
  }

  const progress = createProgress();
  const counts = await (options.apply ? links.apply : links.preview)(checked, {
    deleteOrphans: options.deleteOrphans,
    onProgress: (done, total) => progress.show(`${done} of ${total} ${link.kind}`, total > 0 ? done / total : 1),
  }).finally(progress.end);
  const ending = options.apply
    ? `${link.table} now follows ${link.kind}.`
    : "Nothing was changed. To apply this link, add --apply.";
  report(options, { link, report: { ...counts, references: checked.table.references, warnings } }, [
    ...heading,
    ...describeReport(link, counts, options),
    "",
    ...warnings,
    ending,
  ]);
}

const linkCommand = new Command("link")
  .description("keep one of your own tables in step with users or organizations")
  .argument("[table]", "propose a link for this table, such as public.User")
  .option("--file <path>", "use the link in this JSON file")
  .option("--apply", "store the link, and bring the table into step")
  .option("--delete-orphans", "also apply onDelete to rows whose user or organization has been deleted")
  .addOption(
    new Option("--print", "print the SQL that stores the link, and change nothing").conflicts([
      "apply",
      "deleteOrphans",
    ]),
  )
  .action(async (table: string | undefined, options: LinkOptions) => {
    const fromFile = options.file === undefined ? undefined : await readLinkFile(options.file);
    const source = fromFile ?? table;
    if (!source) throw new Error("Name a table, such as public.User, or pass a link with --file.");
    if (table && fromFile && fromFile.table !== table)
      throw new Error(
        `The file links ${fromFile.table}, and not ${table}. Leave out the table's name, or correct the file.`,
      );
    await withDatabase((database) => runLink(database, source, options));
  });

const linksCommand = new Command("links")
  .description("list the linked tables and their problems")
  .option("--cursor <cursor>", "show the next page of problems")
  .action((options: { json?: boolean; cursor?: string }) =>
    withLinks(async (links) => {
      const items = await links.list();
      const problems = await links.listProblems({ limit: 100, cursor: options.cursor });
      const rows = listing(problems, ["TABLE", "CLERK ID", "ACTION", "CONSTRAINT", "NEXT RETRY", "REASON"], (each) => [
        each.table,
        each.clerkId,
        each.action,
        each.constraint ?? each.column,
        each.retryAt,
        each.reason,
      ]);
      const lines =
        items.length > 0 ? items.map(describeLink) : ['No table is linked. Start with "rosterd link <table>".'];
      report(options, { links: items, problems }, problems.items.length > 0 ? [...lines, "", ...rows] : lines);
    }),
  );

const unlinkCommand = new Command("unlink")
  .description("stop keeping a table in step, and leave its rows as they are")
  .argument("<table>", "a linked table, such as public.User")
  .action((table: string, options: { json?: boolean }) =>
    withLinks(async (links) => {
      if (!(await links.remove(table)))
        throw new Error(`${table} is not linked. "rosterd links" lists the tables that are.`);
      report(options, { unlinked: table }, [`${table} is no longer linked. Its rows are as they were.`]);
    }),
  );

export const linkCommands: Command[] = [linkCommand, linksCommand, unlinkCommand];
