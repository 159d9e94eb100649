/** Clerk's not having a record says nothing about a row that came from another Clerk instance. */

export interface KeyInstance {
  /** The Clerk instance of the secret key. Null if neither Clerk's API nor CLERK_INSTANCE_ID names it. */
  id: string | null;
  /** When CLERK_INSTANCE_ID first named that instance. */
  configuredAt: string | null;
  /** The database has applied webhooks of an instance that is not the key's. */
  hasOtherInstances: boolean;
}

/** Whether a row came from the secret key's Clerk instance. Without force, a repair deletes only its "own" rows. */
export type Origin = "own" | "foreign" | "unknown";

export function findOrigin(row: { instanceId?: string | null; firstSeenAt?: string }, key: KeyInstance): Origin {
  // With several instances and nothing to say which is the key's, any of them may be another.
  if (key.id === null) return row.instanceId && key.hasOtherInstances ? "foreign" : "own";
  if (row.instanceId) return row.instanceId === key.id ? "own" : "foreign";

  // The row names no instance: it was imported, or an earlier release copied it from Clerk's API.
  const isOlderThanSetting = key.configuredAt !== null && (row.firstSeenAt ?? "") < key.configuredAt;
  return isOlderThanSetting || key.hasOtherInstances ? "unknown" : "own";
}
