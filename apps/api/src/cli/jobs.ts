import type { DeadJobResponse } from "@rosterd/contracts/jobs";
import { Argument } from "commander";
import { type PageOptions, withPaging } from "./support/filters.ts";
import { listing, report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const jobsCommand = withPaging(serviceCommand("jobs", "list dead jobs, or retry them"))
  .addArgument(new Argument("[action]").choices(["list", "retry"]).default("list"))
  .argument("[id]", "the job to retry (default: all)")
  .option("--subscription <name>", "only this subscription's")
  .action(
    async (
      action: string,
      id: string | undefined,
      options: ServiceOptions & PageOptions & { subscription?: string },
    ) => {
      const service = connect(options);
      const { subscription, limit, cursor } = options;
      if (action === "retry") {
        const path = id ? `/v1/jobs/${encodeURIComponent(id)}/retry` : "/v1/jobs/retry";
        const result = await service.post<{ retried: number }>(path, { subscription });
        return report(options, result, [`Queued ${result.retried} for another attempt.`]);
      }
      const page = await service.get<{ items: DeadJobResponse[] }>("/v1/jobs/dead", { subscription, limit, cursor });
      const heads = ["FAILED", "ID", "SUBSCRIPTION", "EVENT", "SUBJECT", "ERROR"];
      report(
        options,
        page,
        listing(page, heads, (j) => [j.failedAt, j.id, j.subscription, j.eventType, j.subjectId, j.error]),
      );
    },
  );
