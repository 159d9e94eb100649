import { createHash, timingSafeEqual } from "node:crypto";
import { AppError, addToRequestLine, ForbiddenError, type LimitRate, UnauthorizedError } from "@rosterd/kernel";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { Access, MemberAccess, Principal, Standing } from "#shared/domain/access.ts";
import { idOf } from "#shared/domain/clerk-json.ts";
import type { Holdings } from "#shared/domain/entitlements.ts";
import type { SignIn } from "../../application/use-cases/sign-in.ts";
import { admitMember, admitPayer, isStated, needsBilling, type Session } from "../../domain/admission.ts";
import type { VerifySession } from "../clerk/verify-session.ts";

export interface GuardDependencies {
  /** Without one, admin routes are closed. */
  adminToken: string | undefined;
  /** Opens the routes that set `takesCronSecret`, and no others. */
  cronSecret: string | undefined;
  verifySession: VerifySession;
  signIn: SignIn;
  findMembership(pair: { organizationId: string; identityProviderUserId: string }): Promise<Standing | undefined>;
  findHoldings(payers: { userId: string; organizationId?: string }): Promise<Holdings>;
  limitRate: LimitRate;
}

// Digests have one length, so the comparison's time says nothing about the token, its length included.
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

function matcherOf(secret: string | undefined): (token: string | undefined) => boolean {
  const expected = secret ? digest(secret) : undefined;
  return (token) => token !== undefined && expected !== undefined && timingSafeEqual(digest(token), expected);
}

/** One hook for all routes, so that a route which states no access is closed. */
export function createGuard({
  adminToken,
  cronSecret,
  verifySession,
  signIn,
  findMembership,
  findHoldings,
  limitRate,
}: GuardDependencies): (app: FastifyInstance) => void {
  const [isAdminToken, isCronSecret] = [matcherOf(adminToken), matcherOf(cronSecret)];

  async function membershipFor(request: FastifyRequest, session: Session, access: MemberAccess): Promise<Standing> {
    const params = request.params as Record<string, unknown>;
    const organizationId =
      access.member === "active" ? session.activeOrganizationId : idOf(params[access.member.slice(1)]);
    const { identityProviderUserId } = session;
    return admitMember(
      organizationId ? await findMembership({ organizationId, identityProviderUserId }) : undefined,
      access,
    );
  }

  async function authorize(request: FastifyRequest, access: Access | undefined): Promise<Principal | null> {
    const token = /^Bearer +(\S+) *$/i.exec(request.headers.authorization ?? "")?.[1];
    const isAdmin =
      isAdminToken(token) || (request.routeOptions.config.takesCronSecret === true && isCronSecret(token));
    const refuse = async (error: unknown): Promise<never> => {
      if (!isAdmin && error instanceof AppError) await limitRate(request);
      throw error;
    };

    if (access === "public") return isAdmin ? null : limitRate(request).then(() => null);
    if (!token) return refuse(new UnauthorizedError("A bearer token is required"));
    if (!isStated(access)) return refuse(new ForbiddenError("This route is closed: it states no access"));
    if (isAdmin && (access === "admin" || (access !== "session" && access.orAdmin))) return { kind: "admin" };
    if (access === "admin") return refuse(new UnauthorizedError("Invalid admin token"));

    const session = await verifySession(token).catch(refuse);
    addToRequestLine(request, { userId: session.identityProviderUserId, actorId: session.actorId });
    await limitRate(request, session.identityProviderUserId);
    const user = await signIn(session);
    if (access === "session") return user;
    const membership = access.member === undefined ? undefined : await membershipFor(request, session, access);
    if (needsBilling(access)) {
      const payers = { userId: user.identityProviderUserId, organizationId: membership?.organizationId ?? undefined };
      admitPayer(await findHoldings(payers), access);
    }
    return membership ? { ...user, membership } : user;
  }

  return (app) => {
    app.decorateRequest("principal", null);
    app.addHook("onRequest", (request, _reply, done) => {
      const { access, unmetered } = request.routeOptions.config;
      if (access === "public" && unmetered) return done();
      authorize(request, request.is404 ? "public" : access).then((principal) => {
        request.principal = principal;
        done();
      }, done);
    });
  };
}
