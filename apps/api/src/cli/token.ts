import { randomUUID, sign } from "node:crypto";
import { loadDotenv, readSettings } from "@rosterd/kernel";
import { Command } from "commander";
import { ensureLocalSecret } from "../config/local-secrets.ts";
import { acceptsLocalTokens, clerkSettings, coreSettings } from "../config/settings.ts";
import { report } from "./support/output.ts";

const LIFE_SECONDS = 3600;
/** Clerk's mark on a session token. Its newer SDKs refuse one without it. */
const SESSION_CATEGORY = "cl_B7d4PD111AAA";

export const tokenCommand = new Command("token")
  .description("print a session token for development, good for an hour")
  .argument("<clerkUserId>", "such as user_sample")
  .option("--org <id>", "the session's active organization")
  .action((sub: string, options: { json?: boolean; org?: string }) => {
    if (!/^user_[\w-]{1,250}$/.test(sub)) throw new Error("Give a Clerk user id, which starts with user_.");
    loadDotenv();
    const { NODE_ENV, DATA_DIR } = coreSettings;
    const { CLERK_SECRET_KEY, CLERK_PUBLISHABLE_KEY, CLERK_JWT_KEY } = clerkSettings;
    const settings = readSettings(
      { NODE_ENV, DATA_DIR, CLERK_SECRET_KEY, CLERK_PUBLISHABLE_KEY, CLERK_JWT_KEY },
      process.env,
    );
    if (!acceptsLocalTokens(settings))
      console.error(
        "This token is for development only. A service that runs in production, or has Clerk's keys, refuses this token.",
      );

    const now = Math.floor(Date.now() / 1000);
    const times = { iat: now, nbf: now - 5, exp: now + LIFE_SECONDS };
    const claims = {
      v: 2,
      sub,
      sid: `sess_${randomUUID().replaceAll("-", "")}`,
      sts: "active",
      o: options.org && { id: options.org },
      ...times,
    };
    const signed = [{ alg: "RS256", typ: "JWT", kid: "rosterd-local", cat: SESSION_CATEGORY }, claims]
      .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
      .join(".");
    const key = ensureLocalSecret(settings.DATA_DIR, "SESSION_KEY");
    const token = `${signed}.${sign("sha256", Buffer.from(signed), key).toString("base64url")}`;
    report(options, { token, expiresAt: new Date(times.exp * 1000).toISOString() }, [token]);
  });
