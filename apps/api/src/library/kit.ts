/** What a module is written with. One in this checkout imports it from here, since the rest of the library imports the root. */
export { type Cache, type CacheOptions, createCache, type Logger, logger, withSpan } from "@rosterd/kernel";
export {
  AppError,
  BadRequestError,
  ConflictError,
  ForbiddenError,
  GoneError,
  MethodNotAllowedError,
  NotFoundError,
  RateLimitedError,
  RequestTimeoutError,
  StartupError,
  TooLargeError,
  UnauthorizedError,
  UnavailableError,
  UnsupportedMediaTypeError,
  ValidationError,
} from "@rosterd/kernel/errors";
export { type Routes, signedInUser } from "#shared/adapters/http.ts";
export type { Access, Principal, SignedInUser } from "#shared/domain/access.ts";
export {
  type Database,
  defineModule,
  type EventType,
  type Membership,
  type Migration,
  type Module,
  type ModuleContext,
  type ModuleSetting,
  type Organization,
  type Queryable,
  type Question,
  type RosterEvent,
  type Schedule,
  type Subscribe,
  type Subscription,
  type User,
} from "./module.ts";
