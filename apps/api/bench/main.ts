// npm run bench [-- <part> ...]. Needs Linux and PostgreSQL's server programs.
import { cpus, totalmem } from "node:os";
import { startCluster } from "../../../scripts/postgres-cluster.ts";
import { sql } from "../test/support/storage.ts";
import { backfill } from "./backfill.ts";
import { cold } from "./cold.ts";
import { company } from "./company.ts";
import { compare } from "./compare.ts";
import { distance } from "./distance.ts";
import { feed } from "./feed.ts";
import { linked, linking } from "./links.ts";
import { me } from "./me.ts";
import { memberPermissions } from "./member-permissions.ts";
import { memory } from "./memory.ts";
import { rowLevelSecurity } from "./row-level-security.ts";
import { scale } from "./scale.ts";
import { upgrade } from "./upgrade.ts";

const PARTS = new Map(
  Object.entries({
    compare,
    distance,
    me,
    feed,
    company,
    scale,
    memory,
    backfill,
    cold,
    upgrade,
    linked,
    linking,
    memberPermissions,
    rowLevelSecurity,
  }),
);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
if (!wanted.every((name) => PARTS.has(name))) {
  console.error(`The parts are: ${[...PARTS.keys()].join(", ")}.`);
  process.exit(1);
}

const cluster = await startCluster();
process.on("exit", cluster.destroy).on("SIGINT", () => process.exit(130));
const settings = ["server_version", "fsync", "synchronous_commit", "shared_buffers"].map(
  (name) => `current_setting('${name}') as ${name}`,
);
console.log(`${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
console.log(JSON.stringify((await sql(cluster.url, `select ${settings}`))[0]));
for (const name of wanted) await PARTS.get(name)?.(cluster.url);
