import type { StatusResponse } from "@rosterd/contracts/system";
import type { VNode } from "preact";
import { SERVICE_URL } from "../api.ts";
import { Attention } from "../components/attention.tsx";
import { Card, Heading, Loaded, Time } from "../components/basics.tsx";
import { Chart } from "../components/chart.tsx";
import { Table } from "../components/tables.tsx";
import { duration } from "../duration.ts";
import { useResource } from "../hooks.ts";

function Tile({ name, value, alarmAt }: { name: string; value: string | number; alarmAt?: string }): VNode {
  const alarm = alarmAt && value !== 0;
  return (
    <div class={alarm ? "card failed" : "card"}>
      {alarm ? <a href={alarmAt}>{name}</a> : <span class="quiet">{name}</span>}
      <strong>{value.toLocaleString()}</strong>
    </div>
  );
}

function ConnectClerk(): VNode {
  return (
    <Card title="No deliveries yet. Connect Clerk:">
      <ol>
        <li>
          In Clerk's dashboard, open Webhooks and add a webhook for <code>{SERVICE_URL}/webhooks/clerk/v1/events</code>.
          Clerk must be able to reach it, so on your own machine use the address that <code>clerk webhooks listen</code>{" "}
          prints.
        </li>
        <li>Subscribe it to the user, organization and organizationMembership events.</li>
        <li>
          Put its signing secret in <code>CLERK_WEBHOOK_SIGNING_SECRET</code>, and restart Rosterd.
        </li>
        <li>
          For the users you already have, set <code>CLERK_SECRET_KEY</code> and <a href="#/sync">start a backfill</a>.
        </li>
      </ol>
      <p class="quiet more">
        To try Rosterd without Clerk, run <code>rosterd demo</code>. In a checkout of Rosterd, run{" "}
        <code>npm run cli -- demo</code>.
      </p>
    </Card>
  );
}

function SeveralInstances({ remembered, seen, mixed }: StatusResponse["instances"]): VNode {
  return (
    <Card title="Deliveries came from several Clerk instances">
      <ul>
        {seen.map(({ id, admitted }) => (
          <li key={id}>
            <code>{id}</code>: {admitted ? "its deliveries were applied" : "its deliveries were ignored"}
            {id === remembered && ". This database mirrors this Clerk instance."}
          </li>
        ))}
      </ul>
      <p class="quiet more">
        Give each Clerk instance a database of its own.{" "}
        {mixed && (
          <>
            This database holds records from more than one. If you have not done so yet, set{" "}
            <code>CLERK_INSTANCE_ID</code> to the Clerk instance that it should mirror.
          </>
        )}
      </p>
    </Card>
  );
}

export function Overview(): VNode {
  const status = useResource<StatusResponse>("/v1/status", 3000);
  return (
    <>
      <Heading title="Overview">
        {status.data && (
          <span class="quiet">
            {status.data.version} on {status.data.database === "pglite" ? "the embedded database" : "PostgreSQL"}
          </span>
        )}
      </Heading>
      <Loaded from={status}>
        {({ totals, hours, lastDeliveryAt, lagMs, refusals, instances, waitingJobs }) => (
          <>
            <Attention status={status} />
            {!lastDeliveryAt && <ConnectClerk />}
            {instances.seen.length > 1 && <SeveralInstances {...instances} />}
            <div class="tiles">
              <Tile name="Users" value={totals.users} />
              <Tile name="Organizations" value={totals.organizations} />
              <Tile name="Memberships" value={totals.memberships} />
              <Tile
                name="Last delivery"
                value={
                  lastDeliveryAt ? `${duration(Math.max(1000, Date.now() - Date.parse(lastDeliveryAt)))} ago` : "never"
                }
              />
              <Tile name="Median lag" value={lagMs === null ? "–" : duration(lagMs)} />
              <Tile name="Failed deliveries" value={totals.failedDeliveries} alarmAt="#/deliveries?status=failed" />
              <Tile
                name={
                  waitingJobs.oldestSeconds
                    ? `Waiting jobs, oldest ${duration(waitingJobs.oldestSeconds * 1000)}`
                    : "Waiting jobs"
                }
                value={waitingJobs.count}
                alarmAt={waitingJobs.queues.some(({ state }) => state === "overdue") ? "#/jobs" : undefined}
              />
              <Tile name="Dead jobs" value={totals.deadJobs} alarmAt="#/jobs" />
            </div>
            {lastDeliveryAt && (
              <Card title="Deliveries in the last 24 hours">
                <Chart hours={hours} />
              </Card>
            )}
            <Card title="Recent refusals">
              <Table
                rows={refusals}
                empty="This Rosterd process has refused no delivery since it started."
                columns={{
                  When: ({ at }) => <Time at={at} />,
                  Cause: ({ cause }) => <span class="badge failed">{cause.replaceAll("_", " ")}</span>,
                  "What to do": ({ advice }) => advice,
                }}
              />
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
