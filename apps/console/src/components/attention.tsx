import type { EndpointResponse } from "@rosterd/contracts/endpoints";
import type { SyncRunResponse } from "@rosterd/contracts/sync";
import type { DoctorResponse, StatusResponse } from "@rosterd/contracts/system";
import type { VNode } from "preact";
import { allItems, api, type Page } from "../api.ts";
import {
  concernsOfEndpoint,
  concernsOfIntake,
  concernsOfMixedMirror,
  concernsOfStatus,
  concernsOfSync,
} from "../concerns.ts";
import { type Resource, useResource } from "../hooks.ts";

const skip = async (): Promise<undefined> => undefined;

export function Attention({ status }: { status: Resource<StatusResponse> }): VNode {
  const endpoints = useResource<EndpointResponse[]>("/v1/endpoints", 3000, allItems);
  const runs = useResource<Page<SyncRunResponse>>("/v1/sync-runs", 3000);
  const isMixed = status.data?.instances.mixed;
  // The doctor calls Clerk's API, so it is asked seldom, and only when its answer matters.
  const doctor = useResource<DoctorResponse | undefined>("/v1/doctor", 60_000, isMixed ? api : skip);
  const concerns = [
    ...(status.data ? [...concernsOfIntake(status.data), ...concernsOfStatus(status.data)] : []),
    ...(doctor.data ? concernsOfMixedMirror(doctor.data) : []),
    ...(endpoints.data ?? []).flatMap(concernsOfEndpoint),
    ...concernsOfSync(runs.data?.items ?? []),
  ];
  const error = status.error ?? endpoints.error ?? runs.error ?? doctor.error;

  // "Nothing" is said only when every source has answered.
  if (concerns.length === 0 && !error)
    return endpoints.data && runs.data && (doctor.data || !isMixed) ? (
      <section class="card attention succeeded">
        <h2>Nothing needs attention</h2>
        <p class="quiet">
          There are no failed deliveries, overdue or dead jobs, failing endpoints, problems in linked tables, or known
          differences from Clerk.
        </p>
      </section>
    ) : (
      <p class="card quiet">Checking…</p>
    );
  return (
    <section class="card attention failed">
      <h2>Needs attention</h2>
      <ul>
        {error && <li>This list may be incomplete. {error.message}</li>}
        {concerns.map(({ text, remedy, href }) => (
          <li key={`${href} ${text}`}>
            <span>{text}</span> {href ? <a href={href}>{remedy}</a> : <span class="quiet">{remedy}</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}
