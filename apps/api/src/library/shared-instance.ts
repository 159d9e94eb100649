/**
 * Next.js evaluates an app's files once for each of its bundles, and again at every reload in development.
 * All those copies share one open Rosterd, which is kept on `globalThis`.
 */
import { describeError, logger } from "@rosterd/kernel";
import type { Rosterd, RosterdOptions } from "./create-rosterd.ts";

interface Slot {
  /** Opens Rosterd with the options that count now. */
  open(): Promise<Rosterd>;
  instance?: Promise<Rosterd>;
  /** Settles once every earlier instance has closed. The embedded database admits only one. */
  released: Promise<unknown>;
}

export interface SharedInstance {
  /** Opens it if it is not open. A failure is not kept, so the next call tries again. */
  get(): Promise<Rosterd>;
  close(): Promise<void>;
}

const SLOTS = Symbol.for("rosterd.next.slots");

function release(slot: Slot): Promise<unknown> {
  const { instance, released } = slot;
  slot.instance = undefined;
  slot.released = released
    .then(() => instance?.catch(() => undefined))
    .then((rosterd) => rosterd?.close())
    .catch((error: unknown) => logger.warn(`Rosterd did not close cleanly: ${describeError(error)}`));
  return slot.released;
}

/** In development, newer options for the same path and database are an edit. In production, they are another Rosterd. */
function keyOf({ basePath, env, modules = [], links, pool }: RosterdOptions, isProduction: boolean): unknown {
  if (!isProduction) return JSON.stringify([basePath, env?.DATABASE_URL, env?.DATA_DIR]);
  // Two pools may lead to two databases. An instance on the host's pool has no connections of its own to share.
  if (pool) return Symbol();
  return JSON.stringify([basePath, env, modules.map(({ name }) => name), links]);
}

export function shareInstance(options: RosterdOptions, open: Slot["open"]): SharedInstance {
  const isProduction = process.env.NODE_ENV === "production";
  const holder = globalThis as { [SLOTS]?: Map<unknown, Slot> };
  holder[SLOTS] ??= new Map();
  const key = keyOf(options, isProduction);
  const slot = holder[SLOTS].get(key) ?? { open, released: Promise.resolve() };
  holder[SLOTS].set(key, slot);
  if (!isProduction) {
    slot.open = open;
    void release(slot);
  }

  return {
    get() {
      if (slot.instance) return slot.instance;
      const instance = slot.released.then(slot.open);
      slot.instance = instance;
      instance.catch(() => {
        if (slot.instance === instance) slot.instance = undefined;
      });
      return instance;
    },
    close: async () => void (await release(slot)),
  };
}
