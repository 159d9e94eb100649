import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Some packages keep their licences in a folder. */
function readTexts(path: string): string[] {
  if (!statSync(path).isDirectory()) return [readFileSync(path, "utf8").trim()];
  return readdirSync(path).flatMap((file) => readTexts(join(path, file)));
}

function noticeOf(folder: string): string {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .flatMap((file) => readTexts(join(folder, file)));
  if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  if (texts.length === 0) texts.push(`The package has no licence file. Its source: ${repository?.url ?? repository}`);
  return [`## ${name} - ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** Writes the licence of every package that has code in the bundle, followed by those in `otherFile`. */
export function collectLicenses(otherFile: string): Rolldown.Plugin {
  return {
    name: "collect-licenses",
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
      const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id.replace("\0", ""))?.[0] ?? []));
      const notices = ["# Packages in this bundle", ...[...folders].map(noticeOf).sort()];
      const source = [...notices, readFileSync(otherFile, "utf8")].join("\n\n");
      this.emitFile({ type: "asset", fileName: "third-party-licenses.md", source });
    },
  };
}
