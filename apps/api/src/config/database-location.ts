import { resolve } from "node:path";
import type { Env } from "./setting-aliases.ts";

/** Which database the settings lead to, in words that hold no user name or password. */
export function describeDatabase({ DATABASE_URL, DATA_DIR }: { DATABASE_URL?: string; DATA_DIR: string }): string {
  if (!DATABASE_URL) return `the embedded database in ${resolve(DATA_DIR)}`;
  // A socket URL may have a user and no host, which the URL parser refuses.
  const { host, pathname, searchParams } = new URL(DATABASE_URL.replace("@/", "@localhost/"));
  const name = pathname.length > 1 ? `database ${pathname.slice(1)}` : "default database";
  return `the PostgreSQL ${name} at ${searchParams.get("host") || host || "localhost"}`;
}

/** These hosts keep no files, so an app there is deployed whatever its NODE_ENV says. */
export function isServerless(env: Env): boolean {
  // `vercel env pull` writes VERCEL_ENV to a developer's machine, but not the region that a function runs in.
  return Boolean(env.AWS_LAMBDA_FUNCTION_NAME || (env.VERCEL_REGION && env.VERCEL_REGION !== "dev1"));
}

/** pg sends a pool that was made from an unset DATABASE_URL to localhost, where a deployed app has no database. */
export function poolHasNoHost(pool: object, env: Env): boolean {
  const { options } = pool as { options?: Record<string, unknown> };
  return (
    Boolean(options) && !["connectionString", "host", "port", "stream"].some((key) => options?.[key]) && !env.PGHOST
  );
}
