import type { StatusResponse } from "@rosterd/contracts/system";
import { describeLinkStatus } from "./support/link-status.ts";
import { report, table } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";
import { describeWaitingJobs } from "./support/waiting-jobs.ts";

export const statusCommand = serviceCommand("status", "show totals and recent activity").action(
  async (options: ServiceOptions) => {
    const status = await connect(options).get<StatusResponse>("/v1/status");
    const { totals, hours, refusals } = status;
    const lastDay = hours.reduce((sum, hour) => sum + hour.applied + hour.stale + hour.ignored + hour.failed, 0);
    const rows = table([
      ["Rosterd", `${status.version} on ${status.database}`],
      ["Users", totals.users],
      ["Organizations", totals.organizations],
      ["Memberships", totals.memberships],
      ["Deliveries in 24 hours", lastDay],
      ["Last delivery", status.lastDeliveryAt ?? "never"],
      ["Lag", status.lagMs === null ? null : `${status.lagMs} ms`],
      ["Failed deliveries", totals.failedDeliveries],
      // A service of release 0.2.0 does not say.
      ["Waiting jobs", status.waitingJobs && describeWaitingJobs(status.waitingJobs)],
      ["Dead jobs", totals.deadJobs],
      ["Last refusal", refusals[0] ? `${refusals[0].at} ${refusals[0].cause}` : "none"],
    ]);
    report(options, status, [...rows, ...describeLinkStatus(status)]);
  },
);
