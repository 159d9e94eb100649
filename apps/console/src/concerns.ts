import type { EndpointResponse } from "@rosterd/contracts/endpoints";
import type { SyncRunResponse } from "@rosterd/contracts/sync";
import type { DoctorResponse, StatusResponse } from "@rosterd/contracts/system";
import { counted } from "./counted.ts";
import { duration } from "./duration.ts";

/** Something that needs the operator's attention, and how to mend it. */
export interface Concern {
  text: string;
  remedy: string;
  /** The page on which to mend it, unless the remedy is a change of settings. */
  href?: string;
}

/** Scanners send such requests to any public address. They matter only while nothing has ever been accepted. */
const UNSIGNED_CAUSES = ["missing_body", "missing_headers"];

export function concernsOfIntake({ refusals, lastDeliveryAt }: StatusResponse): Concern[] {
  const refusal = refusals.find(({ cause }) => !(lastDeliveryAt && UNSIGNED_CAUSES.includes(cause)));
  // A delivery that was accepted since then shows that the set-up works.
  if (!refusal || (lastDeliveryAt && Date.parse(refusal.at) <= Date.parse(lastDeliveryAt))) return [];
  return [{ text: "The latest delivery was refused.", remedy: refusal.advice }];
}

/** A mirror that was once mixed says so for good. Only the doctor knows whether CLERK_INSTANCE_ID has settled it. */
export function concernsOfMixedMirror({ checks }: DoctorResponse): Concern[] {
  const check = checks.find(({ name }) => name === "instance");
  if (check?.status !== "fail") return [];
  return [
    { text: "The mirror holds records from more than one Clerk instance.", remedy: check.advice ?? check.detail },
  ];
}

export function concernsOfStatus({ totals, waitingJobs, links }: StatusResponse): Concern[] {
  const concerns: Concern[] = [];
  if (totals.failedDeliveries > 0)
    concerns.push({
      text: `${counted(totals.failedDeliveries, "delivery", "deliveries")} from Clerk failed.`,
      remedy: "See why, and replay",
      href: "#/deliveries?status=failed",
    });
  for (const { queue, count, oldestSeconds } of waitingJobs.queues.filter(({ state }) => state === "overdue"))
    concerns.push({
      text: `The queue ${queue} is overdue. It has ${counted(count, "job")}, and the oldest has waited ${duration(oldestSeconds * 1000)}.`,
      remedy: "Run due work",
      href: "#/jobs",
    });
  if (totals.deadJobs > 0)
    concerns.push({
      text: `${counted(totals.deadJobs, "job has", "jobs have")} run out of retries.`,
      remedy: "See why, and retry",
      href: "#/jobs",
    });
  for (const { table, problems } of links.filter(({ problems }) => problems > 0))
    concerns.push({
      text: `The linked table ${table} has refused ${counted(problems, "row")}.`,
      remedy: "See the problems",
      href: "#/links",
    });
  return concerns;
}

function troubleOf({ status, pausedBecause, lastError, setAside }: EndpointResponse): string | undefined {
  if (status === "failing") return `is failing${lastError ? `. ${lastError.replace(/\.$/, "")}` : ""}`;
  if (pausedBecause === "gone") return "was paused because it answered 410 Gone";
  if (pausedBecause === "fell_behind") return "was paused because it fell too far behind the change feed";
  return setAside > 0 ? `kept refusing ${counted(setAside, "change")}, which Rosterd has set aside` : undefined;
}

/** A pause that an admin chose is no concern. */
export function concernsOfEndpoint(endpoint: EndpointResponse): Concern[] {
  const trouble = troubleOf(endpoint);
  if (!trouble) return [];
  const href = `#/endpoints/${encodeURIComponent(endpoint.id)}`;
  return [{ text: `The endpoint ${endpoint.url} ${trouble}.`, remedy: "Open the endpoint", href }];
}

/** `runs` are newest first. */
export function concernsOfSync(runs: SyncRunResponse[]): Concern[] {
  const concerns: Concern[] = [];
  const last = runs.find(({ status }) => status === "succeeded" || status === "failed");
  if (last?.status === "failed")
    concerns.push({ text: `The last ${last.mode} failed. ${last.error}.`, remedy: "See the run", href: "#/sync" });

  const succeeded = runs.filter(({ status }) => status === "succeeded");
  const compared = succeeded.find(({ mode }) => mode !== "backfill");
  if (compared?.mode !== "check") return concerns;
  // A backfill since the check has copied what was missing or outdated, but it deletes nothing.
  const isLatest = compared === succeeded[0];
  // Not `counts`, which covers only users, organizations and memberships.
  const drift = Object.values(compared.kinds).reduce(
    (sum, { missing, outdated, extra }) => sum + extra + (isLatest ? missing + outdated : 0),
    0,
  );
  if (drift > 0)
    concerns.push({
      text: `The last check found ${counted(drift, "record that differs", "records that differ")} from Clerk.`,
      remedy: "Start a repair",
      href: "#/sync?mode=repair",
    });
  return concerns;
}
