import { Command } from "commander";
import { withDatabase } from "./support/open-database.ts";
import { report } from "./support/output.ts";

const rlsCommand = new Command("rls")
  .description("let a database role call the functions for row-level security policies")
  .requiredOption("--role <name>", "the role that your data API uses, such as authenticated")
  .option("--print", "print the SQL, and change nothing")
  .action(async ({ role, ...options }: { role: string; print?: boolean; json?: boolean }) => {
    const { grantPolicyFunctions, policyGrantsSql } = await import("../modules/access/composition.ts");
    const sql = policyGrantsSql(role);
    if (options.print) {
      process.stdout.write(options.json ? `${JSON.stringify({ role, sql }, null, 2)}\n` : sql);
      return;
    }
    await withDatabase((database) => grantPolicyFunctions(database, role));
    report(options, { role, sql }, [
      `The role ${role} may now call the policy functions. It was given no access to any table.`,
    ]);
  });

export const rlsCommands: Command[] = [rlsCommand];
