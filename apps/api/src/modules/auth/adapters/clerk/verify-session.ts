import { UnauthorizedError } from "@rosterd/kernel";
import { idOf, objectOf } from "../../../../shared/domain/clerk-json.ts";
import type { JsonObject } from "../../../../shared/domain/storable.ts";
import type { Session } from "../../domain/admission.ts";
import type { SigningKeys } from "./signing-keys.ts";

export type VerifySession = (token: string) => Promise<Session>;

const refuse = (reason: string): UnauthorizedError => new UnauthorizedError("Invalid session token", { reason });

function headerOf(token: string): JsonObject {
  try {
    return objectOf(JSON.parse(Buffer.from(token.split(".", 1)[0] ?? "", "base64url").toString()));
  } catch {
    throw refuse("token-invalid");
  }
}

// The SDK's verifier without its plugin, which hooks every route in its scope, answers some GETs with a redirect,
// and calls Clerk for any token that starts like a machine's.
export async function createSessionVerifier(
  findKey: SigningKeys["find"],
  authorizedParties?: string[],
): Promise<VerifySession> {
  const { verifyToken } = await import("@clerk/fastify");

  return async (token) => {
    const jwtKey = await findKey(headerOf(token).kid);
    if (!jwtKey) throw refuse("jwk-kid-mismatch");
    // The SDK's messages quote claims, so only its fixed reason is kept.
    const claims = await verifyToken(token, { jwtKey, authorizedParties }).catch((error: { reason?: string }) => {
      throw refuse(error.reason ?? "token-invalid");
    });
    const id = idOf(claims.sid);
    const identityProviderUserId = idOf(claims.sub);
    // The same key signs machine tokens and those from JWT templates. Neither has a session.
    if (!id || !identityProviderUserId) throw refuse("not-a-session");
    if (claims.sts === "pending") throw refuse("session-pending");
    return {
      id,
      identityProviderUserId,
      activeOrganizationId: idOf(objectOf(claims.o).id ?? claims.org_id) ?? undefined,
    };
  };
}
