/** The package's exports. Each is a promise to users, and a release test compares them with test/fixtures/api-report. */

export type { ErrorContext, OnError } from "@rosterd/kernel";
export type { Change, ChangesOptions } from "./changes.ts";
export { createRosterd, type Rosterd, type RosterdOptions } from "./create-rosterd.ts";
export * from "./kit.ts";
export type { Link } from "./links.ts";
export { serve } from "./serve.ts";
