import { originPattern, UnauthorizedError } from "@rosterd/kernel";
import { idOf, objectOf } from "#shared/domain/clerk-json.ts";
import type { JsonObject } from "#shared/domain/storable.ts";
import type { Session } from "../../domain/admission.ts";
import type { SigningKeys } from "./signing-keys.ts";

export type VerifySession = (token: string) => Promise<Session>;

interface Verified {
  session: Session;
  expiresAtMs: number;
}

const MAX_REMEMBERED = 10_000;

const refuse = (reason: string): UnauthorizedError => new UnauthorizedError("Invalid session token", { reason });

function headerOf(token: string): JsonObject {
  try {
    return objectOf(JSON.parse(Buffer.from(token.split(".", 1)[0] ?? "", "base64url").toString()));
  } catch {
    throw refuse("token-invalid");
  }
}

/** Not the SDK's check, which knows no wildcard and refuses every token that was made without an Origin. */
function partyCheck(parties: string[]): (azp: unknown) => void {
  const origins = parties.filter((party) => party !== "none").map(originPattern);
  return (azp) => {
    if (!azp) {
      if (!parties.includes("none")) throw refuse("token-has-no-azp: add none to CLERK_AUTHORIZED_PARTIES to admit it");
    } else if (!origins.some((origin) => typeof azp === "string" && origin.test(azp)))
      throw refuse("token-invalid-authorized-parties");
  };
}

// The SDK's verifier without its plugin, which hooks every route in its scope, answers some GETs with a redirect,
// and calls Clerk for any token that starts like a machine's. It lives in @clerk/backend, which package.json pins, so
// that an installation takes the same tokens as the tests do.
export function createSessionVerifier(findKey: SigningKeys["find"], authorizedParties?: string[]): VerifySession {
  // Loaded with the first token, so that a process which only takes webhooks starts sooner.
  let sdk: Promise<typeof import("@clerk/fastify")> | undefined;
  const checkParty = authorizedParties && partyCheck(authorizedParties);

  async function verify(token: string, jwtKey: string): Promise<Verified> {
    sdk ??= import("@clerk/fastify");
    const { verifyToken } = await sdk;
    // The SDK's messages quote claims, so only its fixed reason is kept.
    const claims = await verifyToken(token, { jwtKey }).catch((error: { reason?: string }) => {
      throw refuse(error.reason ?? "token-invalid");
    });
    checkParty?.(claims.azp);
    const id = idOf(claims.sid);
    const identityProviderUserId = idOf(claims.sub);
    // The same key signs machine tokens and those from JWT templates. Neither has a session.
    if (!id || !identityProviderUserId) throw refuse("not-a-session");
    if (claims.sts === "pending") throw refuse("session-pending");
    const session = {
      id,
      identityProviderUserId,
      actorId: idOf(objectOf(claims.act).sub) ?? undefined,
      activeOrganizationId: idOf(objectOf(claims.o).id ?? claims.org_id) ?? undefined,
    };
    return { session, expiresAtMs: claims.exp * 1000 };
  }

  // Only what the token itself says is remembered, until it expires or its key is withdrawn. A page's requests come
  // together, so they share one verification.
  const remembered = new Map<string, { keyId: unknown; jwtKey: string; verified: Promise<Verified> }>();

  return async (token) => {
    const known = remembered.get(token);
    const keyId = known ? known.keyId : headerOf(token).kid;
    const jwtKey = await findKey(keyId);
    if (!jwtKey) throw refuse("jwk-kid-mismatch");
    const begun = known ?? remembered.get(token);
    if (begun?.jwtKey === jwtKey) {
      const { session, expiresAtMs } = await begun.verified;
      if (Date.now() < expiresAtMs) return session;
    }
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    const verified = verify(token, jwtKey);
    remembered.set(token, { keyId, jwtKey, verified });
    verified.catch(() => remembered.delete(token));
    return (await verified).session;
  };
}
