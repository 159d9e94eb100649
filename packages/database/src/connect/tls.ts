import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import tls from "node:tls";
import { StartupError } from "@rosterd/kernel";
import type pg from "pg";
import type { DatabaseUrl } from "./url.ts";

export type Encryption = "none" | "unverified" | "verified" | "the host's";

export interface Transport {
  encryption: Encryption;
  config: pg.ClientConfig;
}

export const HOW_TO_VERIFY =
  "In DATABASE_URL, set sslmode=verify-full, and sslrootcert to your provider's CA file, or to system for a public CA.";

function read(parameter: string, path: string | undefined): string | undefined {
  try {
    return path && readFileSync(path, "utf8");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(`Cannot read the file that ${parameter} names in DATABASE_URL (${code}).`);
  }
}

/** Node's authorities and the operating system's. Node 20 cannot list the second, and falls back on the first. */
function systemAuthorities(): string[] | undefined {
  return tls.getCACertificates && [...tls.getCACertificates("default"), ...tls.getCACertificates("system")];
}

function encrypted({ sslMode, rootCert, clientCert, clientKey, directTls }: DatabaseUrl): Transport {
  const usualRoot = [join(homedir(), ".postgresql/root.crt")].find((path) => existsSync(path));
  const ownRoot = rootCert === "system" ? undefined : read("sslrootcert", rootCert ?? usualRoot);
  const verifies = ownRoot !== undefined || sslMode.startsWith("verify");
  // A public authority signs for anyone, so its word counts only with the host's name.
  const checksName = sslMode === "verify-full" || ownRoot === undefined;
  const secureContext = tls.createSecureContext({
    ca: ownRoot ?? (verifies ? systemAuthorities() : undefined),
    cert: read("sslcert", clientCert),
    key: read("sslkey", clientKey),
  });
  const ssl = { secureContext, rejectUnauthorized: verifies, ...(!checksName && { checkServerIdentity() {} }) };
  return {
    encryption: verifies ? "verified" : "unverified",
    config: { ssl, ...(directTls && { sslnegotiation: "direct" }) } as pg.ClientConfig,
  };
}

/** The ways to connect that `sslmode` allows, in libpq's order. */
export function transportsFor(url: DatabaseUrl): Transport[] {
  const plain: Transport = { encryption: "none", config: { ssl: false } };
  if (url.sslMode === "disable") return [plain];
  if (url.sslMode === "allow") return [plain, encrypted(url)];
  return url.sslMode === "prefer" ? [encrypted(url), plain] : [encrypted(url)];
}
