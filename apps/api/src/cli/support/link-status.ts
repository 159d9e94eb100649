import type { LinkResponse } from "@rosterd/contracts/links";
import type { StatusResponse } from "@rosterd/contracts/system";

export function describeLink({ table, kind, problems, catchingUp }: LinkResponse): string {
  const state = catchingUp ? ", and is still being brought into step" : "";
  return `${table} follows ${kind}${state}. It has ${problems || "no"} ${problems === 1 ? "problem" : "problems"}.`;
}

/** What `rosterd status` says about linked tables. A service of an earlier release sends no `links`. */
export function describeLinkStatus({ links = [] }: StatusResponse): string[] {
  const advice = links.some(({ problems }) => problems > 0) ? ['Run "rosterd links" to see the problems.'] : [];
  return [...links.map(describeLink), ...advice];
}
