import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { Command } from "commander";
import { dependencies, files, packagePath, version } from "../config/package-files.ts";
import { report } from "./support/output.ts";
import { moduleFiles, PROJECT, refusal, render, writeAll } from "./support/scaffold.ts";

/** No package is published, so a version would fetch a stranger's. The project gets a copy of the one that is running. */
function packInto(folder: string): void {
  const copy = mkdtempSync(join(tmpdir(), "rosterd-"));
  try {
    for (const path of [...files, "LICENSE"])
      if (existsSync(packagePath(path))) cpSync(packagePath(path), join(copy, path), { recursive: true });
    // Packing would run the scripts, which need a checkout.
    const { scripts: _, ...manifest } = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest, null, 2));
    mkdirSync(folder, { recursive: true });
    execFileSync("npm", ["pack", "--silent", "--pack-destination", resolve(folder)], {
      cwd: copy,
      stdio: ["ignore", "ignore", "inherit"],
    });
  } finally {
    rmSync(copy, { recursive: true });
  }
}

export const initCommand = new Command("init")
  .description("write a small project that depends on this package")
  .argument("<folder>", "a new or empty folder for the project")
  .action((folder: string, options: { json?: boolean }) => {
    if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git"))
      throw refusal(`${folder} is not empty. Name a new or empty folder.`);
    const name =
      basename(resolve(folder))
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-|-$/g, "") || "project";
    // npm leaves a file named .gitignore out of a package.
    const project = render("project", { name, version, typebox: dependencies.typebox, dot: "." });
    const all = new Map([...project, ...moduleFiles("notes", project.get(PROJECT.root) ?? "", PROJECT)]);

    packInto(join(folder, "vendor"));
    writeAll(folder, all);
    const written = [...all.keys(), `vendor/rosterd-${version}.tgz`].sort();
    report(options, { written }, [...written, "", `Next, in ${folder}: npm install, npm test and npm start.`]);
  });
