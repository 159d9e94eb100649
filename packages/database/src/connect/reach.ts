import { setTimeout as sleep } from "node:timers/promises";
import { describeError, logger, StartupError, UnavailableError } from "@rosterd/kernel";
import { sqlStateOf } from "../connection.ts";
import type { Transport } from "./tls.ts";

export interface Patience {
  /** How long to wait for a server that does not answer yet. */
  waitSeconds?: number;
  signal?: AbortSignal;
}

const causeOf = (error: unknown): Error => Object(error instanceof UnavailableError ? error.cause : error);
const lacksTls = (error: unknown): boolean => /does not support SSL/.test(causeOf(error).message);
const distrusts = (error: unknown): boolean => /certificate|self.signed/i.test(causeOf(error).message);

/** Waiting mends a server that is away, starting or full. It mends no wrong password, name or certificate. */
function isWaking(error: unknown): boolean {
  const { message } = causeOf(error);
  // Supabase's pooler could not run its own query for the role's password. That says nothing about the password.
  if (/EAUTHQUERY/.test(message) && !/user not found|unsupported|invalid/i.test(message)) return true;
  const state = sqlStateOf(causeOf(error));
  if (state && !/^(08|53|57|XX)/.test(state)) return false;
  // Poolers and proxies report everything under one code, so only their words tell.
  return !/passw|auth|SASL|no such|not found|not allowed|required|SSL|certificate|self.signed/i.test(message);
}

function refusal(errors: unknown[], waited: string): StartupError {
  const problems = new Set(errors.filter((error) => errors.length === 1 || !lacksTls(error)).map(describeError));
  const advice = errors.some(distrusts) ? " Check that sslrootcert names your provider's CA file." : "";
  return new StartupError(`Cannot use DATABASE_URL${waited}. ${[...problems].join(". ")}.${advice}`);
}

/** Tries the transports in order until one opens. The winner is kept, so nothing can downgrade a running service. */
export async function reach<T>(
  transports: Transport[],
  open: (transport: Transport) => Promise<T>,
  { waitSeconds = 0, signal }: Patience,
): Promise<T> {
  const deadline = performance.now() + waitSeconds * 1000;
  for (let round = 0; ; round++) {
    const errors: unknown[] = [];
    for (const transport of transports) {
      try {
        return await open(transport);
      } catch (error) {
        if (error instanceof StartupError) throw error;
        errors.push(error);
        if (isWaking(error)) break;
      }
    }
    if (!isWaking(errors.at(-1))) throw refusal(errors, "");
    if (performance.now() >= deadline) throw refusal(errors, round > 0 ? ` after ${waitSeconds} s` : "");
    if (round === 0) logger.warn({ problem: describeError(errors.at(-1)), waitSeconds }, "database.waiting");
    await sleep(Math.min(1000, 100 * 2 ** round), undefined, { signal }).catch(() => {
      throw new StartupError("Stopped while waiting for the database.");
    });
  }
}
