import { createPublicKey, generateKeyPairSync, randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StartupError } from "@rosterd/kernel";

/** The secrets that development makes up and keeps in DATA_DIR, where the command line finds them too. */
const LOCAL_SECRETS = {
  ADMIN_API_TOKEN: { file: "admin-token", generate: () => randomBytes(24).toString("hex") },
  CLERK_WEBHOOK_SIGNING_SECRET: {
    file: "webhook-secret",
    generate: () => `whsec_${randomBytes(24).toString("base64")}`,
  },
  /** Signs the sessions of `rosterd token`. */
  SESSION_KEY: {
    file: "session-key",
    generate: () =>
      generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ type: "pkcs8", format: "pem" }),
  },
};

export type LocalSecretName = keyof typeof LOCAL_SECRETS;

export function readLocalSecret(dataDir: string, name: LocalSecretName): string | undefined {
  const path = join(dataDir, LOCAL_SECRETS[name].file);
  if (!existsSync(path)) return undefined;
  const value = readFileSync(path, "utf8").trim();
  if (value.length < 32) throw new StartupError(`${path} is damaged: delete it, and a new one is made at start-up.`);
  return value;
}

export function ensureLocalSecret(dataDir: string, name: LocalSecretName): string {
  const { file, generate } = LOCAL_SECRETS[name];
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    writeFileSync(join(dataDir, file), `${generate()}\n`, { flag: "wx", mode: 0o600 });
  } catch (error) {
    if (!existsSync(join(dataDir, file))) {
      const { code } = error as NodeJS.ErrnoException;
      throw new StartupError(`Cannot write to the data folder ${dataDir} (${code}): set another DATA_DIR.`);
    }
  }
  return readLocalSecret(dataDir, name) as string;
}

/** Read for each token, since `rosterd token` may make the key while the service runs. */
export function readLocalJwtKey(dataDir: string): string | undefined {
  const key = readLocalSecret(dataDir, "SESSION_KEY");
  return key && createPublicKey(key).export({ type: "spki", format: "pem" }).toString();
}
