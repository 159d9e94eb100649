import { LRUCache } from "lru-cache";
import { type Logger, logger as sharedLogger } from "./logging/logger.ts";

export interface Cache<Value> {
  /** The cached value, else what `load` gives. Concurrent misses share one load, and a failure is not kept. */
  get(key: string, load: () => Promise<Value>): Promise<Value>;
  delete(key: string): void;
}

export interface CacheOptions {
  name: string;
  maxEntries: number;
  ttlMs: number;
  logger?: Logger;
}

/** For values that may be a little old, on one instance. Never for who may do what. */
export function createCache<Value>({ name, maxEntries, ttlMs, logger = sharedLogger }: CacheOptions): Cache<Value> {
  const entries = new LRUCache<string, { value: Value }, () => Promise<Value>>({
    max: maxEntries,
    ttl: ttlMs,
    // An entry that is evicted or deleted while it loads must still reach those who wait for it.
    ignoreFetchAbort: true,
    async fetchMethod(_key, _stale, { context: load }) {
      logger.debug({ cache: name }, "cache.miss");
      try {
        return { value: await load() };
      } catch (err) {
        logger.warn({ cache: name, err }, "cache.load.failed");
        throw err;
      }
    },
  });
  return {
    get: async (key, load) => (await entries.forceFetch(key, { context: load })).value,
    delete: (key) => void entries.delete(key),
  };
}
