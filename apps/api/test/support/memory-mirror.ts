import { MODULE_SCHEMAS } from "../../src/composition.ts";
import { applying } from "../../src/mirror/domain/decide.ts";
import { decideBatch } from "../../src/mirror/domain/decide-batch.ts";
import { deletionOf, isInferred } from "../../src/mirror/domain/tombstones.ts";
import { deliveryStep } from "../../src/modules/webhooks/clerk-webhooks/domain/decide-delivery.ts";
import { parseClerkWebhookEvent } from "../../src/modules/webhooks/clerk-webhooks/domain/entities/clerk-webhook-event.entity.ts";

export const KINDS = MODULE_SCHEMAS.flatMap(({ kinds = [] }) => kinds);
export const kindNamed = (name) => KINDS.find((kind) => kind.name === name);
export const NOW = "2026-06-01T00:00:00.000Z";

/**
 * The product's own decisions, over maps in place of tables. Only what the database does for a batch is imitated here:
 * loading rows, storing them, and the cascades. The tests on real databases cover that SQL.
 */
export function createMemoryMirror() {
  const tables = new Map();
  const table = (name) => tables.get(name) ?? tables.set(name, new Map()).get(name);
  const [changes, confirmations, erasedAddresses] = [[], new Map(), []];
  let ids = 0;
  const context = { now: NOW, newId: (prefix) => `${prefix}_${++ids}` };

  function load(key) {
    const [name, id] = [key.slice(0, key.indexOf(":")), key.slice(key.indexOf(":") + 1)];
    if (name === "addressesOfUser")
      return { digests: erasedAddresses.flatMap(({ digest, userId }) => (userId === id ? digest : [])) };
    if (name !== "address")
      return table(name).has(id) ? { ...table(name).get(id), confirmed: confirmations.get(key) } : undefined;
    const users = erasedAddresses.filter(({ digest }) => digest === id).map(({ userId }) => table("user").get(userId));
    return {
      deletions: users
        .flatMap((user) => deletionOf([user]) ?? [])
        .sort((a, b) => a.deletedAt.localeCompare(b.deletedAt)),
    };
  }

  function store(name, { row, isUnchanged }) {
    const id = row[kindNamed(name)?.ownId?.clerkIdField ?? "id"];
    if (name === "address") erasedAddresses.push(row);
    else if (isUnchanged) confirmations.set(`${name}:${id}`, { version: row.version, older: row.provenance.older });
    else table(name).set(id ?? ++ids, row);
  }

  function endChildren({ parent, id, deletedAt, source }) {
    for (const kind of KINDS.filter(({ parents }) => parents?.[parent])) {
      for (const [rowId, row] of table(kind.name)) {
        if (
          row[kind.parents[parent]] !== id ||
          (parent === "address" && (source === "sync" || row.createdAt > deletedAt))
        )
          continue;
        if (row.deletedAt && row.deletedAt <= deletedAt) continue;
        if (!row.deletedAt) changes.push({ type: kind.changeTypes.deleted, source, subjectId: rowId });
        const kept = Object.fromEntries(kind.keptInTombstone.map((field) => [field, row[field]]));
        const provenance = (row.deletedAt ? isInferred(row) : source === "sync") ? { inferred: true } : null;
        const version = kind.canComeBack ? row.version : null;
        table(kind.name).set(rowId, { ...kind.blank, ...kept, id: rowId, version, provenance, deletedAt });
      }
    }
  }

  /** Commits the steps as one batch, and gives their results. */
  function commit(...steps) {
    const keys = steps.flatMap((step) => step.keys);
    const loaded = new Map(keys.map((key) => [key, load(key)]).filter(([, row]) => row));
    const { outcomes, rows } = decideBatch(steps, loaded, context);
    for (const [name, written] of rows) for (const each of written) store(name, each);
    changes.push(...outcomes.flatMap((outcome) => outcome.changes));
    for (const cascade of outcomes.flatMap(({ cascades }) => cascades)) endChildren(cascade);
    return outcomes.map(({ result }) => result);
  }

  function stepFor(envelope, id = `msg_${++ids}`) {
    const event = parseClerkWebhookEvent(KINDS, id, JSON.stringify(envelope));
    const effect = event.mirrorEvents.length > 0 ? applying(...event.mirrorEvents) : undefined;
    return deliveryStep(event, { traceId: null, effect });
  }

  return {
    commit,
    stepFor,
    changes,
    /** One webhook, in a batch of its own. It gives the delivery's status. */
    deliver: (envelope, id?) => commit(stepFor(envelope, id))[0].status,
    row: (name, id) => table(name).get(id),
    rows: (name) => [...table(name).values()],
    /** The public fields of a kind's rows, by Clerk's id, without Rosterd's own ids. */
    fieldsOf(name) {
      const fields = [...kindNamed(name).mergedFields, "deletedAt"];
      const shown = (row) => Object.fromEntries(fields.map((field) => [field, row[field]]));
      return Object.fromEntries([...table(name)].map(([id, row]) => [id, shown(row)]));
    },
  };
}
