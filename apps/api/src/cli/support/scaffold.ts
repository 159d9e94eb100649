import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../config/package-files.ts";

/** By path. */
export type Files = Map<string, string>;

/** Where a module goes, and where it imports Rosterd from: in a project of its own, or in Rosterd's checkout. */
export interface Layout {
  root: string;
  source: string;
  words: Record<"kit" | "errors" | "library" | "runner", string>;
}

export const PROJECT: Layout = {
  root: "src/main.ts",
  source: ".",
  words: { kit: "rosterd", errors: "rosterd", library: "rosterd", runner: "node:test" },
};

export const CHECKOUT: Layout = {
  root: "apps/api/src/composition.ts",
  source: "apps/api",
  words: { kit: "#library/kit.ts", errors: "@rosterd/kernel/errors", library: "#library/index.ts", runner: "vitest" },
};

const MARKER = "// new:module adds modules above this line.";

export const refusal = (why: string): Error => new Error(`${why} Nothing was written.`);

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
}

/** A template's files, with each `__word__` in their names and texts filled in. */
export function render(template: string, words: Record<string, string>): Files {
  const fill = (text: string): string =>
    text.replace(/__([a-zA-Z]+)__/g, (whole, word: string) => words[word] ?? whole);
  const folder = packagePath("templates", template);
  return new Map(filesIn(folder).map((path) => [fill(path), fill(readFileSync(join(folder, path), "utf8"))]));
}

export function writeAll(folder: string, files: Files): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A new module's files, and the root with the module wired in. */
export function moduleFiles(name: string, root: string, layout: Layout): Files {
  if (name.length > 40 || !/^[a-z][a-z0-9]*(-[a-z][a-z0-9]*)*$/.test(name)) {
    throw refusal("Give one name of up to 40 lower-case letters, digits and dashes, such as notes or team-notes.");
  }
  if (!root.includes(MARKER)) throw refusal(`${layout.root} has lost the line "${MARKER}": put it back.`);
  const camel = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const spellings = {
    kebab: name,
    camel,
    Pascal: camel.charAt(0).toUpperCase() + camel.slice(1),
    snake: name.replaceAll("-", "_"),
  };
  const files = [...render("module", { ...layout.words, ...spellings })];

  const wired = root
    .replace(/^(?=import )|^$/m, `import { ${camel}Module } from "./modules/${name}/composition.ts";\n`)
    .replace(new RegExp(`^( *)(?=${MARKER})`, "m"), `$1${camel}Module,\n$1`);
  return new Map([
    ...files.map(([path, text]): [string, string] => [join(layout.source, path), text]),
    [layout.root, wired],
  ]);
}

/** What already has the module's folder, route, table or subscription, in the team's code or in Rosterd's own. */
export function findClash(name: string, files: Files, layout: Layout): string | undefined {
  const paths = [join(layout.source, "src/modules", name), ...[...files.keys()].filter((path) => path !== layout.root)];
  const code = [join(layout.source, "src"), packagePath("apps/api/dist")]
    .filter((folder, index) => existsSync(folder) && (index === 0 || layout === PROJECT))
    .flatMap((folder) => filesIn(folder).map((path) => readFileSync(join(folder, path), "utf8")));
  const taken = new RegExp(
    `\\b(?:app|rosterd)\\.${name.replaceAll("-", "_")} \\(|"/v1/${name}(?=["/])|"${name}-users"`,
  );
  return paths.find((path) => existsSync(path)) ?? taken.exec(code.join("\n"))?.[0].replace(/["(]/g, "").trim();
}
