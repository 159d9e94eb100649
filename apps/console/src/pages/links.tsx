import type { LinkProblemResponse, LinkResponse } from "@rosterd/contracts/links";
import type { VNode } from "preact";
import { api, type Page, withQuery } from "../api.ts";
import { ActionButton, Card, Code, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Json } from "../components/json.tsx";
import { List } from "../components/tables.tsx";
import { counted } from "../counted.ts";
import { useAction, useResource } from "../hooks.ts";

function LinkedTable({ table, kind, problems, catchingUp, link }: LinkResponse): VNode {
  const action = useAction();
  const retry = (): Promise<string> =>
    api<{ retried: number }>("/v1/links/problems/retry", { table }).then(
      ({ retried }) => `Queued ${counted(retried, "row")} for another attempt.`,
    );
  return (
    <Card title={table}>
      <p>
        Rosterd keeps this table in step with Clerk's {kind}.{" "}
        {catchingUp && "Its existing rows are still being brought into step."}
      </p>
      <details class="link">
        <summary>Show the link's definition</summary>
        <Json value={link} name="the link" />
      </details>
      <List<LinkProblemResponse>
        path={withQuery("/v1/links/problems", { table })}
        empty="This table has no problems."
        columns={{
          "Clerk id": ({ clerkId }) => (
            <a href={`#/${kind}/${encodeURIComponent(clerkId)}`}>
              <Code text={clerkId} />
            </a>
          ),
          Action: (problem) => problem.action,
          Constraint: ({ constraint, column }) => <Code text={constraint ?? column} />,
          Reason: ({ reason }) => <span class="problem">{reason}</span>,
          Attempts: ({ attempts }) => attempts,
          "Next retry": ({ retryAt }) => <Time at={retryAt} />,
        }}
      />
      {problems > 0 && (
        <div class="controls more">
          <ActionButton action={action} work={retry}>
            Retry now
          </ActionButton>
        </div>
      )}
      <Outcome of={action} />
    </Card>
  );
}

export function Links(): VNode {
  const links = useResource<Page<LinkResponse>>("/v1/links", 3000);
  return (
    <>
      <Heading title="Linked tables" />
      <Loaded from={links}>
        {({ items }) =>
          items.length > 0 ? (
            items.map((link) => <LinkedTable key={link.table} {...link} />)
          ) : (
            <Card>
              <p class="quiet">
                No table is linked. To keep your own users table in step with Clerk, run{" "}
                <code>rosterd link public.User</code>.
              </p>
            </Card>
          )
        }
      </Loaded>
    </>
  );
}
