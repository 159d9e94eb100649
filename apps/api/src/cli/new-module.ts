import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { Command } from "commander";
import { report } from "./support/output.ts";
import { CHECKOUT, findClash, moduleFiles, PROJECT, refusal, writeAll } from "./support/scaffold.ts";

export const newModuleCommand = new Command("new-module")
  .description("write a working module in this project, and register it with the app")
  .argument("[name...]", "such as notes or team-notes")
  .action((words: string[], options: { json?: boolean }) => {
    const layout = [CHECKOUT, PROJECT].find(({ root }) => existsSync(root));
    if (!layout)
      throw refusal(`There is no ${PROJECT.root} here: go to a project's folder, or make one with "rosterd init".`);
    const name = words.join(" ");
    const files = moduleFiles(name, readFileSync(layout.root, "utf8"), layout);
    const clash = findClash(name, files, layout);
    if (clash) throw refusal(`The name ${name} is taken, by ${clash}. Choose another name.`);

    writeAll(".", files);
    const written = [...files.keys()].sort();
    if (layout === CHECKOUT)
      execFileSync("node_modules/.bin/biome", ["check", "--write", ...written], {
        stdio: ["ignore", "ignore", "inherit"],
      });
    report(options, { written }, [
      ...written,
      "",
      `GET and POST /v1/${name} are ready for signed-in users. Test them with: npm test`,
    ]);
  });
