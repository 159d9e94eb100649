// npm run new:module <name>: writes a working module from scripts/module-template, and wires it into the root.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const TEMPLATE = "scripts/module-template";
const ROOT_FILE = "apps/api/src/composition.ts";

function refuse(message: string): never {
  console.error(`${message} Nothing was written.`);
  process.exit(1);
}

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

const [name = "", ...others] = process.argv.slice(2);
if (others.length > 0 || name.length > 40 || !/^[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*$/.test(name)) {
  refuse("Give one name of up to 40 lower-case letters, digits and dashes, such as notes or team-notes.");
}

const camel = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
const spellings: Record<string, string> = {
  kebab: name,
  camel,
  Pascal: camel.charAt(0).toUpperCase() + camel.slice(1),
  snake: name.replaceAll("-", "_"),
};
const fill = (text: string): string =>
  text.replace(/__(kebab|camel|Pascal|snake)__/g, (_, key: string) => spellings[key] ?? "");

const files = new Map(
  filesIn(TEMPLATE).map((path) => [fill(relative(TEMPLATE, path)), fill(readFileSync(path, "utf8"))]),
);
const source = filesIn("apps/api/src")
  .map((path) => readFileSync(path, "utf8"))
  .join("\n");
const clash =
  [`apps/api/src/modules/${name}`, ...files.keys()].find(existsSync) ??
  new RegExp(fill('rosterd\\.__snake__\\b|"/v1/__kebab__(?=["/])|create__Pascal__Module|"__kebab__-users"')).exec(
    source,
  )?.[0] ??
  (name === "migrations" ? "rosterd.migrations" : undefined);
if (clash) refuse(`The name ${name} is taken, by ${clash.replaceAll('"', "")}.`);

const wiring = {
  "// new:module adds migrations above this line.": "...__camel__Migrations,",
  "// new:module adds modules above this line.": "create__Pascal__Module({ database, subscribe: events.subscribe }),",
};
let root = fill('import { create__Pascal__Module, __camel__Migrations } from "./modules/__kebab__/composition.ts";\n');
root += readFileSync(ROOT_FILE, "utf8");
for (const [marker, line] of Object.entries(wiring)) {
  if (!root.includes(marker)) refuse(`${ROOT_FILE} has lost the line "${marker}": put it back.`);
  root = root.replace(marker, `${fill(line)}\n${marker}`);
}
files.set(ROOT_FILE, root);

for (const [path, text] of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
execFileSync("node_modules/.bin/biome", ["check", "--write", ...files.keys()], {
  stdio: ["ignore", "ignore", "inherit"],
});
console.log([...files.keys()].sort().join("\n"));
console.log(`\nGET and POST /v1/${name} are ready for signed-in users. Test them with: npm test -- ${name}`);
