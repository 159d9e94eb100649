/** Values that the service, the command line and the console share. No schemas, so a browser bundle stays small. */

export const DELIVERY_STATUSES = ["applied", "stale", "ignored", "failed"] as const;

export const MAX_IMPORT_BYTES = 1024 ** 3;
export const IMPORT_TOO_LARGE = "is over 1 GiB: split it, or run a backfill";
