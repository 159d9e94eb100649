import { createHash, timingSafeEqual } from "node:crypto";
import {
  AppError,
  addToRequestLine,
  ForbiddenError,
  type LimitRate,
  logger,
  StartupError,
  UnauthorizedError,
} from "@rosterd/kernel";
import type { FastifyInstance, FastifyRequest, RouteOptions } from "fastify";
import {
  type Access,
  dependsOnFeatures,
  type MemberAccess,
  type Principal,
  type Standing,
} from "#shared/domain/access.ts";
import { idOf } from "#shared/domain/clerk-json.ts";
import type { Holdings, Payers } from "#shared/domain/entitlements.ts";
import type { SignIn } from "../../application/use-cases/sign-in.ts";
import { admitMember, admitPayer, isStated, needsBilling, type Session } from "../../domain/admission.ts";
import { checkAccess } from "../../domain/check-access.ts";
import type { VerifySession } from "../clerk/verify-session.ts";

type Conditions = Partial<Omit<MemberAccess, "orAdmin">>;

export interface GuardDependencies {
  /** Without one, admin routes are closed. */
  adminToken: string | undefined;
  /** Opens the routes that set `takesCronSecret`, and no others. */
  cronSecret: string | undefined;
  verifySession: VerifySession;
  signIn: SignIn;
  findMembership(pair: { organizationId: string; identityProviderUserId: string }): Promise<Standing | undefined>;
  /** The same, but asks Clerk if the mirror knows nothing of this user in this organization. */
  ensureMembership: GuardDependencies["findMembership"];
  findHoldings(payers: Payers): Promise<Holdings>;
  /** Fetches the features of these payers' plans, if they are not known yet, and says whether it had to. */
  ensureFeatures(payers: Payers): Promise<boolean>;
  limitRate: LimitRate;
}

// Digests have one length, so the comparison's time says nothing about the token, its length included.
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

function matcherOf(secret: string | undefined): (token: string | undefined) => boolean {
  const expected = secret ? digest(secret) : undefined;
  return (token) => token !== undefined && expected !== undefined && timingSafeEqual(digest(token), expected);
}

/** The organization that a route is about, if it is about one. */
function organizationOf(request: FastifyRequest, session: Session, member: string | undefined): string | undefined {
  const { needsActiveMembership } = request.routeOptions.config;
  if (member === "active" || (member === undefined && needsActiveMembership)) return session.activeOrganizationId;
  return member && (idOf((request.params as Record<string, unknown>)[member.slice(1)]) ?? undefined);
}

function refuseBadAccess({ method, url, config }: RouteOptions): void {
  const { errors, undefinedKeys } = checkAccess(config?.access);
  const route = `${method} ${url}`;
  const member: unknown = Object(config?.access).member;
  if (typeof member === "string" && member.startsWith(":") && !url.includes(member)) {
    errors.push(`names the parameter ${member}, which its URL does not have`);
  }
  if (errors.length > 0) throw new StartupError(`The access of the route ${route} ${errors.join("; it also ")}.`);
  // Fastify adds a HEAD route for each GET route.
  if (undefinedKeys.length > 0 && method !== "HEAD")
    logger.warn(
      `The access of the route ${route} sets ${undefinedKeys.join(" and ")} to undefined, which is not checked.`,
    );
}

/** One hook for all routes, so that a route which states no access is closed. */
export function createGuard({
  adminToken,
  cronSecret,
  verifySession,
  signIn,
  findMembership,
  ensureMembership,
  findHoldings,
  ensureFeatures,
  limitRate,
}: GuardDependencies): (app: FastifyInstance) => void {
  const [isAdminToken, isCronSecret] = [matcherOf(adminToken), matcherOf(cronSecret)];

  // Only the token's own organization is worth a call to Clerk: anyone can put any other id in a URL.
  async function membershipIn(organizationId: string | undefined, session: Session): Promise<Standing | undefined> {
    if (!organizationId) return undefined;
    const find = organizationId === session.activeOrganizationId ? ensureMembership : findMembership;
    return find({ organizationId, identityProviderUserId: session.identityProviderUserId });
  }

  async function admitSession(request: FastifyRequest, session: Session, access: Conditions): Promise<Principal> {
    const organizationId = organizationOf(request, session, access.member);
    const payers = { userId: session.identityProviderUserId, organizationId };
    // Each of these may wait for Clerk, so they go side by side.
    const [user, found, hasFetchedFeatures] = await Promise.all([
      signIn(session),
      membershipIn(organizationId, session),
      dependsOnFeatures(access) && ensureFeatures(payers),
    ]);
    const current = found && hasFetchedFeatures ? await membershipIn(organizationId, session) : found;
    const membership = access.member === undefined ? undefined : admitMember(current, access);
    if (needsBilling(access)) admitPayer(await findHoldings(payers), access);
    return membership ? { ...user, membership } : user;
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
    return admitSession(request, session, access === "session" ? {} : access);
  }

  return (app) => {
    app.decorateRequest("principal", null);
    app.addHook("onRoute", refuseBadAccess);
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
