/** What a module's routes need to know: how to state who may call them, and how to learn who did. */
import type { FastifyPluginAsyncTypebox } from "@fastify/type-provider-typebox";
import type { FastifyRequest } from "fastify";
import type { TSchema } from "typebox";
import type { Access, Principal, SignedInUser } from "../domain/access.ts";

export type Routes = FastifyPluginAsyncTypebox;

declare module "fastify" {
  interface FastifyContextConfig {
    /** Who may call the route. Without it, nobody may. */
    access?: Access;
    /** A session route that waits for the membership in the token's active organization, if its webhook is late. */
    needsActiveMembership?: boolean;
    /** An admin route that CRON_SECRET opens too. */
    takesCronSecret?: boolean;
    /** A public route that the rate limit leaves alone. */
    unmetered?: boolean;
    /** For the OpenAPI document only: a body that the route reads by itself. */
    documentedBody?: { mediaType: string; schema: TSchema };
  }
  interface FastifyRequest {
    /** Null on a public route. */
    principal: Principal | null;
  }
}

/** A `preValidation` hook for a route whose body has no required field, so that a request may leave the body out. */
export async function bodyIsOptional(request: FastifyRequest): Promise<void> {
  request.body ??= {};
}

/** The caller of a route whose access is "session", or a member's. */
export function signedInUser({ principal }: FastifyRequest): SignedInUser {
  if (principal?.kind !== "user") throw new Error("signedInUser() needs a route that only sessions may call");
  return principal;
}
