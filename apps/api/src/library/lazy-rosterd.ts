import { logger, SettingsError, StartupError } from "@rosterd/kernel";
import { type AfterResponse, openRosterd, type Rosterd, type RosterdOptions } from "./create-rosterd.ts";
import { shareInstance } from "./shared-instance.ts";

type Handler = (request: Request) => Promise<Response>;

export interface NextRosterd extends Omit<Rosterd, "listen" | "startJobs"> {
  /** For a catch-all route under `basePath`: the whole API and the console. */
  handlers: Record<"GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS", Handler>;
}

interface Framework {
  afterResponse: AfterResponse;
  optOutOfPrerendering(): Promise<void>;
}

/** A request is waiting while Rosterd opens, and Clerk must have its answer within 10 seconds. */
const DATABASE_WAIT_SECONDS = "3";

/** Next.js takes the `basePath` of its own config, which is the start of ours, out of a request's URL. This puts it back. */
function restoreNextBasePath(request: Request, basePath = ""): Request {
  const url = new URL(request.url);
  const segments = basePath.split("/").filter(Boolean);
  const strippedCount = segments.findIndex((_, index) =>
    `${url.pathname}/`.startsWith(`/${segments.slice(index).join("/")}/`),
  );
  if (strippedCount < 1) return request;
  url.pathname = `/${segments.slice(0, strippedCount).join("/")}${url.pathname}`;
  return new Request(url, { method: request.method, headers: request.headers, body: request.body, duplex: "half" });
}

/** Rosterd's methods, each of which opens it first if it is not open yet. */
export function createLazyRosterd(
  options: RosterdOptions,
  { afterResponse, optOutOfPrerendering }: Framework,
): NextRosterd {
  const shared = shareInstance(options, () => {
    const given = options.env ?? process.env;
    const env = {
      ...given,
      // An `env` of the app's own must not let a deployed app fall back to the embedded database.
      NODE_ENV: given.NODE_ENV || process.env.NODE_ENV,
      DATABASE_WAIT_SECONDS: given.DATABASE_WAIT_SECONDS || DATABASE_WAIT_SECONDS,
    };
    return openRosterd({ ...options, env }, afterResponse);
  });
  const use = (): Promise<Rosterd> => optOutOfPrerendering().then(shared.get);

  const lazy =
    <Args extends unknown[], T>(pick: (rosterd: Rosterd) => (...args: Args) => Promise<T>) =>
    async (...args: Args): Promise<T> =>
      pick(await use())(...args);

  /** A bad setting is thrown, for Next.js to show. A database that is away gets the answer that an open Rosterd gives. */
  const handler =
    (name: "fetch" | "handleWebhook"): Handler =>
    (request) =>
      use().then(
        (rosterd) => rosterd[name](restoreNextBasePath(request, options.basePath)),
        (error: unknown) => {
          if (error instanceof SettingsError || !(error instanceof StartupError)) throw error;
          logger.error(error.message);
          return Response.json({ message: "Internal server error" }, { status: 503, headers: { "retry-after": "5" } });
        },
      );
  const fetch = handler("fetch");

  return {
    handlers: { GET: fetch, HEAD: fetch, POST: fetch, PUT: fetch, PATCH: fetch, DELETE: fetch, OPTIONS: fetch },
    fetch,
    handleWebhook: handler("handleWebhook"),
    runJobs: lazy(({ runJobs }) => runJobs),
    has: lazy(({ has }) => has),
    users: { get: lazy(({ users }) => users.get), ensure: lazy(({ users }) => users.ensure) },
    organizations: {
      get: lazy(({ organizations }) => organizations.get),
      getMembership: lazy(({ organizations }) => organizations.getMembership),
      ensureMembership: lazy(({ organizations }) => organizations.ensureMembership),
    },
    changes(wanted) {
      // At once, so that the cursor "now" does not wait for the first step.
      const following = use().then((rosterd) => rosterd.changes(wanted));
      following.catch(() => {});
      return (async function* follow() {
        yield* await following;
      })();
    },
    close: shared.close,
  };
}
