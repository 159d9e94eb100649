import { createPublicKey } from "node:crypto";
import { type Database, findMissingRights, HOW_TO_VERIFY } from "@rosterd/database";
import { describeError } from "@rosterd/kernel";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { objectOf, objectsOf } from "#shared/domain/clerk-json.ts";
import type { Facts } from "../domain/diagnosis.ts";

const asProblem = (error: unknown): { problem: string } => ({ problem: `${describeError(error)}.` });

export function probeDatabase(database: Database): Promise<Facts["database"]> {
  return database
    .query<{ now: string; durable: boolean; readOnly: boolean }>(
      `select now(), current_setting('fsync') = 'on' and current_setting('synchronous_commit') <> 'off' as durable,
              current_setting('transaction_read_only') = 'on' as "readOnly"`,
    )
    .then(([row]) =>
      row && !row.readOnly
        ? {
            embedded: database.embedded,
            pooled: database.pooled,
            durable: row.durable,
            clockOffsetMs: Date.parse(row.now) - Date.now(),
          }
        : { problem: "The database is read-only." },
    )
    .catch(asProblem);
}

export async function probeAccess(database: Database): Promise<Pick<Facts, "encryption" | "missingRights">> {
  return {
    encryption: { kind: database.encryption, howToVerify: HOW_TO_VERIFY },
    missingRights: await findMissingRights(database).catch(asProblem),
  };
}

export async function probeClerk(clerk: ClerkApi, jwtKey: string | undefined): Promise<Facts["clerk"]> {
  try {
    const { date } = await clerk.getOnce("/users/count", 5000);
    const clockOffsetMs = date ? Date.parse(date) - Date.now() : null;
    if (!jwtKey) return { clockOffsetMs, knowsJwtKey: null };
    const { n } = createPublicKey(jwtKey).export({ format: "jwk" });
    const keys = objectsOf(objectOf((await clerk.getOnce("/jwks", 5000)).body).keys);
    return { clockOffsetMs, knowsJwtKey: keys.some((key) => key.n === n) };
  } catch (error) {
    return asProblem(error);
  }
}
