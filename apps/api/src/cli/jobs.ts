import type { DeadJobResponse, WaitingJobsResponse } from "@rosterd/contracts/jobs";
import { Argument } from "commander";
import { type PageOptions, withPaging } from "./support/filters.ts";
import { listing, report, table } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";
import { describeWaitingJobs, formatAge } from "./support/waiting-jobs.ts";

type Options = ServiceOptions & PageOptions & { subscription?: string; maxSeconds?: string };

async function list(options: Options): Promise<void> {
  const service = connect(options);
  const { subscription, limit, cursor } = options;
  const page = await service.get<{ items: DeadJobResponse[] }>("/v1/jobs/dead", { subscription, limit, cursor });
  const waiting = await service.get<WaitingJobsResponse>("/v1/jobs/waiting");
  const queues = waiting.queues.map((each) => [each.queue, each.count, formatAge(each.oldestSeconds), each.state]);
  const heads = ["FAILED", "ID", "SUBSCRIPTION", "EVENT", "SUBJECT", "ERROR"];
  report(options, { ...page, waiting }, [
    `Waiting jobs: ${describeWaitingJobs(waiting)}`,
    ...(queues.length > 0 ? table([["QUEUE", "WAITING", "OLDEST", "STATE"], ...queues]) : []),
    "",
    "Dead jobs:",
    ...listing(page, heads, (j) => [j.failedAt, j.id, j.subscription, j.eventType, j.subjectId, j.error]),
  ]);
}

async function retry(options: Options, id: string | undefined): Promise<void> {
  const path = id ? `/v1/jobs/${encodeURIComponent(id)}/retry` : "/v1/jobs/retry";
  const result = await connect(options).post<{ retried: number }>(path, { subscription: options.subscription });
  report(options, result, [`Queued ${result.retried} ${result.retried === 1 ? "job" : "jobs"} for another attempt.`]);
}

async function run(options: Options, id: string | undefined): Promise<void> {
  if (id || options.subscription)
    throw new Error('"jobs run" runs all that is due, so it takes no id and no --subscription.');
  const query = options.maxSeconds === undefined ? "" : `?maxSeconds=${encodeURIComponent(options.maxSeconds)}`;
  const result = await connect(options).post<{ done: boolean }>(`/v1/jobs/run${query}`);
  report(options, result, [
    result.done ? "All work that was due has been run." : "The time ran out while work was still due. Run this again.",
  ]);
}

const ACTIONS = { list, retry, run };

export const jobsCommand = withPaging(
  serviceCommand("jobs", "list waiting and dead jobs, retry dead ones, or run what is due"),
)
  .addArgument(new Argument("[action]").choices(Object.keys(ACTIONS)).default("list"))
  .argument("[id]", "the job to retry (default: all)")
  .option("--subscription <name>", "only the dead jobs of the subscriber with this name")
  .option("--max-seconds <seconds>", 'the time limit of "run" (default: 20)')
  .action((action: keyof typeof ACTIONS, id: string | undefined, options: Options) => ACTIONS[action](options, id));
