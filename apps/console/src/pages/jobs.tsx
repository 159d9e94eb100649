import type { DeadJobResponse, WaitingJobsResponse } from "@rosterd/contracts/jobs";
import type { VNode } from "preact";
import { api } from "../api.ts";
import { ActionButton, Card, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Ref } from "../components/ref.tsx";
import { List, Table } from "../components/tables.tsx";
import { counted } from "../counted.ts";
import { duration } from "../duration.ts";
import { useAction, useResource } from "../hooks.ts";

const retry = (path: string) => (): Promise<string> =>
  api<{ retried: number }>(path, {}).then(({ retried }) => `Queued ${counted(retried, "job")} for another attempt.`);

const runDueWork = (): Promise<string> =>
  api<{ done: boolean }>("/v1/jobs/run", {}).then(({ done }) =>
    done ? "All work that was due has been run." : "The time ran out while work was still due. Run due work again.",
  );

function WaitingJobs(): VNode {
  const waiting = useResource<WaitingJobsResponse>("/v1/jobs/waiting", 3000);
  return (
    <Card title="Waiting jobs">
      <Loaded from={waiting}>
        {({ queues }) => (
          <Table
            rows={queues}
            empty="No work is waiting to be run."
            columns={{
              Queue: ({ queue }) => queue,
              Waiting: ({ count }) => count.toLocaleString(),
              Oldest: ({ oldestSeconds }) => duration(Math.max(1, oldestSeconds) * 1000),
              State: ({ state }) => <span class={state === "overdue" ? "badge failed" : "badge"}>{state}</span>,
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function Jobs(): VNode {
  const action = useAction();
  return (
    <>
      <Heading title="Jobs">
        <div class="controls">
          <ActionButton action={action} work={runDueWork}>
            Run due work
          </ActionButton>
          <ActionButton action={action} work={retry("/v1/jobs/retry")}>
            Retry all dead jobs
          </ActionButton>
        </div>
      </Heading>
      <Outcome of={action} />
      <WaitingJobs />
      <Card title="Dead jobs">
        <List<DeadJobResponse>
          key={action.outcome}
          path="/v1/jobs/dead"
          empty="There are no dead jobs. A job is listed here when it has failed and has no retries left."
          columns={{
            Failed: ({ failedAt }) => <Time at={failedAt} />,
            Subscriber: ({ subscription }) => subscription,
            Event: ({ eventType, subjectId }) => (
              <>
                {eventType} <Ref id={subjectId} />
              </>
            ),
            Attempts: ({ attempts }) => attempts,
            Error: ({ error }) => <span class="problem">{error}</span>,
            Action: ({ id }) => (
              <ActionButton action={action} work={retry(`/v1/jobs/${id}/retry`)}>
                Retry
              </ActionButton>
            ),
          }}
        />
      </Card>
    </>
  );
}
