// Renders the references of the settings, the API and the SQL tables into their pages. With --check it only
// says whether those are stale.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createApplication } from "../../apps/api/src/app/application.ts";
import { loadSettings, SETTINGS_GROUPS } from "../../apps/api/src/config/settings.ts";
import { logger } from "../../packages/kernel/src/index.ts";
import { MEANINGS } from "./column-meanings.ts";
import { readColumnTypes } from "./public-tables.ts";

interface Schema {
  type?: string | string[];
  format?: string;
  enum?: string[];
  description?: string;
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
}
interface Body {
  content?: Record<string, { schema: Schema }>;
}
interface Operation {
  summary: string;
  description?: string;
  tags: string[];
  security: Record<string, unknown>[];
  parameters?: { name: string; in: string; description?: string; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

const escaped = (text: string): string => text.replace(/[*<|]/g, "\\$&");
const table = (head: string[], rows: string[][]): string =>
  rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

function settingsPage(): string[] {
  return Object.entries(SETTINGS_GROUPS).flatMap(([group, settings]) => [
    `## ${group}`,
    table(
      ["Variable", "Default", "Meaning"],
      Object.entries(settings).map(([name, s]) => [
        `\`${name}\``,
        s.default ? `\`${s.default}\`` : (s.unset ?? "unset"),
        escaped(s.description ?? ""),
      ]),
    ),
  ]);
}

const typeOf = (schema: Schema): string =>
  schema.enum?.join(", ") ??
  [schema.type ?? "JSON"]
    .flat()
    .join(" or ")
    .replace("string", schema.format ?? "string");

function fieldsOf(schema: Schema | undefined, prefix = ""): string[][] {
  return Object.entries(schema?.properties ?? {}).flatMap(([name, field]) => [
    [
      `\`${prefix}${name}${schema?.required?.includes(name) ? "" : "?"}\``,
      typeOf(field),
      escaped(field.description ?? ""),
    ],
    ...fieldsOf(field.items ?? field, `${prefix}${name}${field.items ? "[]" : ""}.`),
  ]);
}

function describe(route: string, operation: Operation): string[] {
  const { summary, description = "", security, parameters = [], requestBody, responses } = operation;
  const [mediaType = "application/json"] = Object.keys(requestBody?.content ?? {});
  const who = security.flatMap(Object.keys).join(" or ").replaceAll("Token", "") || "anyone";
  const schemaOf = (body?: Body): Schema | undefined => Object.values(body?.content ?? {})[0]?.schema;
  const query = parameters.filter((each) => each.in === "query");
  const reply = table(["Field", "Type", "Notes"], fieldsOf(schemaOf(Object.values(responses)[0])));
  return [
    `### \`${route}\``,
    `${summary}. For: ${who}. Statuses: ${Object.keys(responses).join(", ")}.`,
    escaped(description),
    mediaType === "application/json" ? "" : `Send the body as \`${mediaType}\`.`,
    table(
      ["Query", "Type", "Notes"],
      query.map((each) => [`\`${each.name}\``, typeOf(each.schema), escaped(each.description ?? "")]),
    ),
    table(["Body", "Type", "Notes"], fieldsOf(schemaOf(requestBody))),
    reply && `<details><summary>Reply</summary>\n\n${reply}\n\n</details>`,
  ];
}

type Paths = Record<string, Record<string, Operation>>;

function apiPage(paths: Paths): string[] {
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method.toUpperCase()} ${path}`, operation })),
  );
  return [...Map.groupBy(routes, ({ operation }) => operation.tags[0])].flatMap(([tag, tagged]) => [
    `## ${tag}`,
    ...tagged.flatMap(({ route, operation }) => describe(route, operation)),
  ]);
}

/** A table with its cells padded as the formatter pads them. */
function alignedTable(head: string[], rows: string[][]): string {
  const widths = head.map((_, n) => Math.max(...[head, ...rows].map((row) => row[n].length)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, n) => cell.padEnd(widths[n])).join(" | ")} |`)
    .join("\n");
}

function columnsPage(types: Map<string, string>): string[] {
  return Object.entries(MEANINGS).flatMap(([section, tables]) => [
    `## ${section}`,
    ...Object.entries(tables).flatMap(([name, { about, columns }]) => [
      `### \`${name}\``,
      about,
      alignedTable(
        ["Column", "Type", "Meaning"],
        Object.entries(columns).map(([column, meaning]) => [
          `\`${column}\``,
          `\`${types.get(`${name}.${column}`)}\``,
          meaning,
        ]),
      ),
    ]),
  ]);
}

async function renderPages(): Promise<Record<string, string[]>> {
  logger.level = "warn";
  const dataDir = mkdtempSync(join(tmpdir(), "rosterd-docs-"));
  const { app, database } = await createApplication(loadSettings({ DATA_DIR: dataDir }), { onShutdown() {} });
  try {
    return {
      "configuration.md": settingsPage(),
      "api.md": apiPage((await app.inject("/openapi.json")).json<{ paths: Paths }>().paths),
      "columns.md": columnsPage(await readColumnTypes(database)),
    };
  } finally {
    await database.close();
    rmSync(dataDir, { recursive: true });
  }
}

const MARK = "<!-- npm run docs:generate writes the rest of this page. -->";

for (const [name, blocks] of Object.entries(await renderPages())) {
  const path = join(import.meta.dirname, "..", name);
  const page = readFileSync(path, "utf8");
  const wanted = `${page.split(MARK)[0]}${[MARK, ...blocks].filter(Boolean).join("\n\n")}\n`;
  if (page === wanted) continue;
  if (process.argv.includes("--check")) {
    console.error(`docs/${name} is stale: run "npm run docs:generate", and commit it.`);
    process.exitCode = 1;
  } else writeFileSync(path, wanted);
}
