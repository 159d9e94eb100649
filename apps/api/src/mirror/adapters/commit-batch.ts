/** The one place where the mirror is written: it locks and loads, lets the steps decide, and writes and commits. */
import { type BatchTransaction, lockKeys, type Statement, type Unit } from "@rosterd/database";
import { captureTrace, inContext, type TraceCarrier } from "@rosterd/kernel";
import { typeidUnboxed } from "typeid-js";
import { isoTime } from "#shared/domain/iso-time.ts";
import { type BatchDecision, decideBatch } from "../domain/decide-batch.ts";
import { keyOf, type Step } from "../domain/decision.ts";
import type { Kind } from "../domain/kind.ts";
import type { BatchTable, TracedCascade } from "./batch-table.ts";
import { type Childless, findChildless } from "./end-children.ts";
import type { Publisher } from "./publisher.ts";

type Units = Unit<Step<unknown>>[];

interface Loaded {
  keys: string[];
  /** By key. */
  rows: Map<string, object>;
  childless: Childless[];
}

interface Dependencies {
  kinds: Kind[];
  /** Those of the kinds too. They are written in this order. */
  tables: BatchTable[];
  publisher: Publisher;
}

const traceOf = (units: Units, index: number): TraceCarrier =>
  inContext((units[index] as Units[number]).trace, captureTrace);

export function createCommitBatch({
  kinds,
  tables,
  publisher,
}: Dependencies): (units: Units, transaction: BatchTransaction) => Promise<unknown[]> {
  async function lockAndLoad(transaction: BatchTransaction, steps: Step<unknown>[], keys: string[]): Promise<Loaded> {
    const reads = tables.flatMap(({ name, load }) => {
      const prefix = keyOf(name, "");
      const ids = load ? keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)) : [];
      return load && ids.length > 0 ? { name, statement: load(ids) } : [];
    });
    const childQueries = findChildless(
      kinds,
      steps.flatMap(({ deletes = [] }) => deletes),
    );
    const results = await transaction.lockAndRead(keys, [...reads.map(({ statement }) => statement), ...childQueries]);
    const rows = new Map<string, object>();
    for (const [index, { name }] of reads.entries()) {
      for (const row of results[index] ?? []) rows.set(keyOf(name, Reflect.get(row, "loadedId")), row);
    }
    return { keys, rows, childless: results.slice(reads.length).flat() as Childless[] };
  }

  function writesFor(units: Units, { outcomes, rows }: BatchDecision, now: string): Statement[] {
    return [
      ...tables.flatMap(({ name, write }) => (rows.has(name) && write?.(rows.get(name) ?? [])) || []),
      ...publisher.publish(outcomes, (index) => traceOf(units, index), now),
    ];
  }

  function cascadesFor(units: Units, { outcomes, rows }: BatchDecision, { keys, childless }: Loaded): Statement[] {
    const cascades = outcomes.flatMap((outcome, index) =>
      outcome.cascades.map((each) => ({ ...each, trace: traceOf(units, index) })),
    );
    if (cascades.length === 0) return [];
    // This batch may itself add a child to a table that had none when it loaded.
    const cascadesIn = (name: string): TracedCascade[] =>
      cascades.filter(
        ({ parent }) => rows.has(name) || !childless.some((each) => each.kind === name && each.parent === parent),
      );
    // A user's delete learns their addresses only from the loaded row. Without these locks, it would miss an invitation
    // that another batch is about to commit.
    const lateKeys = cascades.map(({ parent, id }) => keyOf(parent, id)).filter((key) => !keys.includes(key));
    return [
      ...(lateKeys.length > 0 ? [lockKeys(lateKeys)] : []),
      ...tables.flatMap(({ name, cascade }) => cascade?.(cascadesIn(name)) ?? []),
    ];
  }

  function finish({ outcomes }: BatchDecision): unknown[] {
    const types = new Set<string>();
    for (const { changes, notices, cascades } of outcomes) {
      for (const { type } of changes) types.add(type);
      for (const { type } of notices) types.add(type);
      for (const { parent } of cascades) {
        for (const kind of kinds) if (kind.parents?.[parent]) types.add(kind.changeTypes.deleted);
      }
    }
    publisher.wake(
      types,
      outcomes.some(({ changes, cascades }) => changes.length + cascades.length > 0),
    );
    return outcomes.map(({ result }) => result);
  }

  return async (units, transaction) => {
    const steps = units.map(({ work }) => work);
    const keys = [...new Set(steps.flatMap((step) => step.keys))];
    const context = { now: isoTime(Date.now()), newId: typeidUnboxed };

    // Sign-ups take one round trip. They decide as if no row existed, and insert a row for every key, so PostgreSQL
    // refuses the batch if that was wrong.
    if (steps.every((step) => step.expectsNewRows)) {
      const guess = decideBatch(steps, new Map(), context);
      const isSafe =
        keys.every((key) => guess.writtenKeys.has(key)) &&
        guess.outcomes.every(({ cascades }) => cascades.length === 0);
      if (isSafe && (await transaction.insertAndCommit(keys, writesFor(units, guess, context.now)))) {
        return finish(guess);
      }
    }

    const loaded = await lockAndLoad(transaction, steps, keys);
    const decided = decideBatch(steps, loaded.rows, context);
    const writes = writesFor(units, decided, context.now);
    // They come last, so that a record which is saved and then ended has its changes in that order.
    const cascades = cascadesFor(units, decided, loaded);
    await transaction.writeAndCommit(
      cascades.length > 0 ? [...writes, transaction.allowFullTime, ...cascades] : writes,
    );
    return finish(decided);
  };
}
