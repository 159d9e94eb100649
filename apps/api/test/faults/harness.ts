import { setTimeout as sleep } from "node:timers/promises";
import * as fc from "fast-check";
import { freePort } from "../../../../scripts/postgres-cluster.ts";
import { createClient, quickHeaders, WEBHOOK_PATH } from "../support/client.ts";
import { observe, predict, steps, toDeliveries } from "../support/model.ts";
import { startService } from "../support/service.ts";
import { postgresStorage, sql } from "../support/storage.ts";

export const SEED = Number(process.env.FAULT_SEED ?? 1);
export const SHORT = process.env.FAULT_RUN === "short";

const MAX_ATTEMPTS = 400;
const MAX_ROUNDS = 2000;

const draw = async (arbitrary, seed) => (await fc.sample(arbitrary, { seed, numRuns: 1 }))[0];

/** Real processes on fixed ports, over one new database. */
export async function startFleet(cluster, size, { createStorage = postgresStorage, ...options } = {}) {
  const storage = await createStorage(cluster.url);
  const ports = [];
  while (ports.length < size) ports.push(String(await freePort()));
  const start = (index) =>
    startService({ ...storage.env, LOG_DIR: "off", PORT: ports[index] }, { keepOutput: false, ...options });
  const instances = await Promise.all(ports.map((_, index) => start(index)));
  return {
    instances,
    storage,
    urls: instances.map(({ url }) => url),
    sql: (text, values?) => sql(storage.url, text, values),
    async restart(index, signal) {
      const exit = await instances[index].stop(signal);
      instances[index] = await start(index);
      return exit;
    },
  };
}

/**
 * Sends seeded histories, shuffled and with repeats, until told to finish. Like Svix it signs each attempt anew, waits
 * 15 s for a 2xx and otherwise tries again, and never sends again what was acknowledged. Its waits are shortened.
 */
export function startSender(urls, connections = 32, adapt = (step) => step) {
  const scopes = new Map();
  const acknowledged = new Set();
  const answers = new Map();
  const queue = [];
  let finishing = false;
  let refilling;
  let attempts = 0;

  async function refill() {
    const seed = SEED * 100_000 + scopes.size;
    const scope = `f${scopes.size}`;
    const deliveries = toDeliveries(scope, (await draw(steps(14, 150, 150), seed)).map(adapt));
    const repeated = [...deliveries, ...deliveries.filter((_, index) => index % 3 === 0)];
    scopes.set(scope, deliveries);
    queue.push(...(await draw(fc.shuffledSubarray(repeated, { minLength: repeated.length }), seed)));
  }

  async function send({ id, event }) {
    const body = JSON.stringify(event);
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const request = { method: "POST", body, headers: quickHeaders(body, id), signal: AbortSignal.timeout(15_000) };
      const answer = await createClient(urls[attempts++ % urls.length])
        .call(WEBHOOK_PATH, request)
        .then(({ status, headers }) =>
          status === 503 && !headers.has("retry-after") ? "503 without Retry-After" : status,
        )
        .catch(({ name }) => (name === "TimeoutError" ? "timeout" : "unreachable"));
      answers.set(answer, (answers.get(answer) ?? 0) + 1);
      if (answer === 200) return acknowledged.add(id);
      await sleep(Math.min(500, 25 * 2 ** attempt));
    }
    throw new Error(`${id} was never acknowledged`);
  }

  async function lane() {
    while (queue.length > 0 || (!finishing && scopes.size < MAX_ROUNDS)) {
      if (queue.length > 0) await send(queue.pop());
      else {
        refilling ??= refill().finally(() => {
          refilling = undefined;
        });
        await refilling;
      }
    }
  }
  const lanes = Promise.all(Array.from({ length: connections }, lane));
  lanes.catch(() => {});

  return {
    answers,
    /** Resolves once this many more have been acknowledged. */
    async progress(count) {
      const goal = acknowledged.size + count;
      for (let polls = 0; acknowledged.size < goal; polls++) {
        if (polls > 12_000) throw new Error(`No progress: ${JSON.stringify([...answers])}`);
        await Promise.race([sleep(5), lanes.then(() => sleep(5))]);
      }
    },
    /** Drains the stream, and reports acknowledged deliveries that are not stored and histories that ended wrong. */
    async audit(fleet) {
      finishing = true;
      await lanes;
      const stored = new Set(
        (await fleet.sql("select id from rosterd.deliveries where status <> 'failed'")).map(({ id }) => id),
      );
      const mirror = { actual: [], expected: [] };
      for (const [scope, deliveries] of scopes) {
        mirror.actual.push(await observe(scope, fleet.sql, fleet.instances[0]));
        mirror.expected.push(predict(deliveries));
      }
      return { acknowledged: acknowledged.size, lost: [...acknowledged].filter((id) => !stored.has(id)), ...mirror };
    },
  };
}
