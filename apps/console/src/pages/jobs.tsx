import type { DeadJobResponse } from "@rosterd/contracts/jobs";
import type { VNode } from "preact";
import { api } from "../api.ts";
import { ActionButton, Card, Heading, Outcome, Time } from "../components/basics.tsx";
import { Ref } from "../components/ref.tsx";
import { List } from "../components/tables.tsx";
import { useAction } from "../hooks.ts";

const retry = (path: string) => (): Promise<string> =>
  api<{ retried: number }>(path, {}).then(({ retried }) => `Queued ${retried} for another attempt.`);

export function Jobs(): VNode {
  const action = useAction();
  return (
    <>
      <Heading title="Dead jobs">
        <ActionButton action={action} work={retry("/v1/jobs/retry")}>
          Retry all
        </ActionButton>
      </Heading>
      <Outcome of={action} />
      <Card>
        <List<DeadJobResponse>
          key={action.outcome}
          path="/v1/jobs/dead"
          empty="None. A job rests here once its handler has used up its retries."
          columns={{
            Failed: ({ failedAt }) => <Time at={failedAt} />,
            Subscription: ({ subscription }) => subscription,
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
