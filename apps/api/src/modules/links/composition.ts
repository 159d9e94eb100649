import type { LinkResponse } from "@rosterd/contracts/links";
import type { Database, JobQueue } from "@rosterd/database";
import { type Lifecycle, logger, withSpan } from "@rosterd/kernel";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { linksRoutes } from "./adapters/http/routes.ts";
import { createCatalog } from "./adapters/postgres/catalog.ts";
import { followFunctions } from "./adapters/postgres/follow-functions.ts";
import { createLinkStore, DUE_LINKS } from "./adapters/postgres/link-store.ts";
import { createLinkedRows } from "./adapters/postgres/linked-rows.ts";
import { linksMigrations } from "./adapters/postgres/migrations.ts";
import { createProblemStore } from "./adapters/postgres/problem-store.ts";
import { writeFunctions } from "./adapters/postgres/write-functions.ts";
import { createLinkMonitor } from "./adapters/telemetry/link-monitor.ts";
import type { LinkStore, ProblemStore } from "./application/ports/stores.port.ts";
import {
  createApplyLinkUseCase,
  createCatchUpUseCase,
  createPreviewLinkUseCase,
  type RunLink,
} from "./application/use-cases/apply-link.ts";
import {
  type CheckLink,
  createCheckLinkUseCase,
  createProposeLinkUseCase,
  type ProposeLink,
} from "./application/use-cases/check-link.ts";
import { createDeclareLinksUseCase, type DeclareLinks } from "./application/use-cases/declare-links.ts";
import { createDiagnoseLinksUseCase } from "./application/use-cases/diagnose-links.ts";
import { createDoDueWorkUseCase } from "./application/use-cases/do-due-work.ts";
import { createRetryProblemsUseCase } from "./application/use-cases/retry-problems.ts";

export { scriptOfLink } from "./adapters/postgres/link-store.ts";
export type { Declaration, Link } from "./domain/link.ts";
export { readLink } from "./domain/read-link.ts";
export type { Report } from "./domain/report.ts";
export { findWarnings } from "./domain/table.ts";

export const linksSchema: ModuleSchema = {
  migrations: linksMigrations,
  definitions: [...writeFunctions, ...followFunctions],
};

/** What can be done with links, given only a database. The command line and the library use it directly. */
export interface Links {
  propose: ProposeLink;
  check: CheckLink;
  preview: RunLink;
  apply: RunLink;
  declare: DeclareLinks;
  remove: LinkStore["remove"];
  list(): Promise<LinkResponse[]>;
  listProblems: ProblemStore["list"];
  makeProblemsDue: ProblemStore["makeDue"];
  diagnose: NonNullable<BuiltInModule["runChecks"]>;
  doDueWork(signal: AbortSignal): Promise<void>;
}

export function createLinks(database: Database): Links {
  const catalog = createCatalog(database);
  const links = createLinkStore(database);
  const rows = createLinkedRows(database);
  const problems = createProblemStore(database);
  const checkLink = createCheckLinkUseCase({ catalog });
  const catchUp = createCatchUpUseCase({ links, rows });
  const retryProblems = createRetryProblemsUseCase({ rows, problems });

  return {
    propose: createProposeLinkUseCase({ catalog }),
    check: checkLink,
    preview: createPreviewLinkUseCase({ rows }),
    apply: createApplyLinkUseCase({ links, rows, problems, catchUp, retryProblems }),
    declare: createDeclareLinksUseCase({ links, checkLink, catchUp }),
    remove: links.remove,
    list: async () =>
      (await links.list()).map(({ link, caughtUpTo, problems, linkedAt }) => ({
        table: link.table,
        kind: link.kind,
        problems,
        catchingUp: caughtUpTo !== null,
        linkedAt,
        link,
      })),
    listProblems: problems.list,
    makeProblemsDue: problems.makeDue,
    diagnose: createDiagnoseLinksUseCase({ links, problems, checkLink }),
    doDueWork: createDoDueWorkUseCase({ links, checkLink, catchUp, retryProblems }),
  };
}

interface Dependencies {
  database: Database;
  jobs: JobQueue;
  lifecycle: Pick<Lifecycle, "onShutdown">;
  /** Calls the listener after each commit of this process that changed the mirror. */
  onChanges(listener: () => void): void;
}

/** Keeps a team's own tables in step with users and organizations. Triggers do the writing, and this shows and retries their problems. */
export function createLinksModule({ database, jobs, lifecycle, onChanges }: Dependencies): BuiltInModule {
  const links = createLinks(database);
  const monitor = createLinkMonitor(links);

  async function work(signal: AbortSignal): Promise<void> {
    await links.doDueWork(signal);
    for (const { table, problems } of await links.list())
      if (problems > 0) logger.warn({ table, problems }, "link.problems");
  }

  const queue = jobs.define({
    name: "links",
    ...DUE_LINKS,
    concurrency: "one-overall",
    retryLimit: 100_000,
    retryDelaySeconds: 2,
    maxRetryDelaySeconds: 60,
    handle: (_data, { signal }): Promise<void> =>
      withSpan("links.retry", () => work(signal), { from: {} }).finally(wake),
  });

  function wake(): void {
    monitor.touch();
    queue.checkDue(1000);
  }
  // Any commit may have recorded a problem. While nothing is committed, nothing is asked, and the database can sleep.
  onChanges(wake);

  async function retrySoon(table?: string): Promise<number> {
    const count = await links.makeProblemsDue(table);
    queue.wake();
    queue.checkDue(0);
    return count;
  }

  return {
    routes: linksRoutes({ listLinks: links.list, listProblems: links.listProblems, retrySoon }),
    async prepare() {
      const stop = monitor.observe();
      lifecycle.onShutdown(async () => stop());
    },
    runChecks: links.diagnose,
    readStatus: async () => ({ links: await links.list() }),
  };
}
