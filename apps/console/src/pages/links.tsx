import type { LinkProblemResponse, LinkResponse } from "@rosterd/contracts/links";
import type { VNode } from "preact";
import { api, type Page, withQuery } from "../api.ts";
import { ActionButton, Card, Code, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Json } from "../components/json.tsx";
import { List } from "../components/tables.tsx";
import { useAction, useResource } from "../hooks.ts";

function LinkedTable({ table, kind, problems, catchingUp, link }: LinkResponse): VNode {
  const action = useAction();
  const retry = (): Promise<string> =>
    api<{ retried: number }>("/v1/links/problems/retry", { table }).then(
      ({ retried }) => `Queued ${retried} for another attempt.`,
    );
  return (
    <Card title={table}>
      <p>
        This table follows {kind}. {catchingUp && "Its existing rows are still being brought into step."}
      </p>
      <details>
        <summary>The link</summary>
        <Json value={link} name="the link" />
      </details>
      <List<LinkProblemResponse>
        path={withQuery("/v1/links/problems", { table })}
        empty="It has no problems."
        columns={{
          "Clerk's id": ({ clerkId }) => (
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
      <Heading title="Links" />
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
