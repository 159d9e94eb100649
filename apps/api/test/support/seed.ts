import { createHash } from "node:crypto";
import { createUserRepository } from "../../src/modules/users/adapters/postgres/user-repository.ts";
import { sql } from "./storage.ts";

const md5 = (text) => createHash("md5").update(String(text)).digest("hex");
const padded = (n) => String(n).padStart(8, "0");
export const seededUserId = (n) => `user_0${padded(n)}${md5(n).slice(0, 18)}`;

/** Users 1 to `count`, each with a delivery, written straight into the tables. One in so many has the optional fields. */
export async function seedUsers(url, count, payload = "{}", oneIn = 10) {
  const numbered = `from generate_series(1, ${count}) n, md5(n::text) hash, concat(lpad(n::text, 8, '0'), left(hash, 18)) tail`;
  await sql(
    url,
    `insert into rosterd.users (id, identity_provider_user_id, email, emails, first_name, last_name, image_url, created_at, updated_at, version,
       external_id, username, phone)
     select 'usr_' || tail, 'user_0' || tail, hash || '@example.com', array[hash || '@example.com'], right(hash, 7), substr(hash, 9, 9),
            repeat(hash, 4), now(), now(), '0',
            case n % ${oneIn} when 0 then hash end, case n % ${oneIn} when 0 then hash end, case n % ${oneIn} when 0 then '+1' || left(tail, 8) end
     ${numbered}`,
  );
  const deliveries = `insert into rosterd.deliveries (id, type, subject_id, status, trace_id, payload)
                      select 'msg_0' || tail, 'user.created', 'user_0' || tail, 'applied', hash, $1 ${numbered}`;
  await sql(url, deliveries, [payload]);
  await sql(url, "vacuum analyze");
}

/** Runs the repository's own queries under EXPLAIN ANALYZE. */
export async function explainReads(url, count) {
  let plan;
  const users = createUserRepository({
    async query(text, values) {
      [plan] = (await sql(url, `explain (analyze, format json) ${text}`, values))[0]["QUERY PLAN"];
      return [];
    },
  });
  const n = count / 10;
  const reads = {
    "by id": () => users.findByAnyId(seededUserId(n)),
    "by email": () => users.list({ email: `${md5(n)}@EXAMPLE.com` }),
    "by prefix": () => users.list({ q: md5(n).slice(0, 6) }),
    "by external id": () => users.list({ externalId: md5(n) }),
    "by username": () => users.list({ username: md5(n).toUpperCase() }),
    "by phone": () => users.list({ phone: `+1${padded(n)}` }),
    "a deep page": () => users.list({ cursor: Buffer.from(`users:usr_${padded(n)}`).toString("base64url") }),
  };
  const plans = [];
  for (const [read, run] of Object.entries(reads)) {
    await run();
    const text = JSON.stringify(plan);
    const indexes = [...text.matchAll(/"Index Name":"(\w+)"/g)].map(([, name]) => name);
    plans.push({ read, indexes, scansTable: text.includes("Seq Scan"), ms: plan["Execution Time"] });
  }
  return plans;
}
