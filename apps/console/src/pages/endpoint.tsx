import type { EndpointResponse, SetAsideResponse, TestResponse } from "@rosterd/contracts/endpoints";
import type { VNode } from "preact";
import { api } from "../api.ts";
import { ActionButton, Badge, Card, Code, Facts, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Copyable } from "../components/copy.tsx";
import { Ref } from "../components/ref.tsx";
import { List } from "../components/tables.tsx";
import { counted } from "../counted.ts";
import { useAction, useResource } from "../hooks.ts";
import { lagOf } from "./endpoints.tsx";

const PAUSES: Record<string, string> = {
  admin: "by an admin",
  gone: "because it answered 410 Gone. Resume the endpoint when your receiver is back.",
  fell_behind: "because it fell too far behind the change feed",
};

function State({ of }: { of: EndpointResponse }): VNode {
  return (
    <Facts
      of={{
        Id: <Copyable text={of.id} />,
        URL: <Code text={of.url} />,
        State: (
          <>
            <Badge status={of.status} /> {PAUSES[of.pausedBecause ?? ""]}
          </>
        ),
        Types: of.types?.join(", ") ?? "all",
        Lag: lagOf(of),
        "Last success": <Time at={of.lastSuccessAt} />,
        "Last error": of.lastError && (
          <>
            <Time at={of.lastErrorAt} />: {of.lastError}
          </>
        ),
      }}
    />
  );
}

export function Endpoint({ id }: { id: string }): VNode {
  const path = `/v1/endpoints/${encodeURIComponent(id)}`;
  const endpoint = useResource<EndpointResponse>(path, 2000);
  const action = useAction();
  const post = <Reply,>(verb: string, body = {}): Promise<Reply> =>
    api<Reply>(`${path}/${verb}`, body).finally(endpoint.reload);
  const isPaused = endpoint.data?.status === "paused";

  const toggle = (): Promise<string> =>
    post(isPaused ? "resume" : "pause").then(() =>
      isPaused ? "The endpoint was resumed." : "The endpoint is paused. Its changes will be sent when you resume it.",
    );
  const replay = (changeId?: string) => (): Promise<string> =>
    post<{ replayed: number }>("replay", { changeId }).then(
      ({ replayed }) => `Queued ${counted(replayed, "change")} to be sent again.`,
    );

  async function test(): Promise<string> {
    const { error, status } = await post<TestResponse>("test");
    if (error) throw new Error(`The test failed. ${error}.`);
    return `The test was answered with ${status}.`;
  }

  function rewind(event: SubmitEvent): void {
    event.preventDefault();
    const to = new Date(String(new FormData(event.currentTarget as HTMLFormElement).get("to")));
    action.run(async () => {
      const { rewoundTo } = await post<{ rewoundTo: string | null }>("rewind", { to });
      return rewoundTo
        ? `Sending again from ${new Date(rewoundTo).toLocaleString()}.`
        : "The change feed has no changes since that time, so there is nothing to send again.";
    });
  }

  if (!endpoint.data)
    return (
      <>
        <Heading title="Endpoint" />
        <Card>
          <Loaded from={endpoint}>{() => null}</Loaded>
        </Card>
      </>
    );
  return (
    <>
      <Heading title="Endpoint">
        <ActionButton action={action} work={test}>
          Send a test
        </ActionButton>
        <ActionButton action={action} work={toggle}>
          {isPaused ? "Resume" : "Pause"}
        </ActionButton>
      </Heading>
      <Outcome of={action} />
      <Card>
        <Loaded from={endpoint}>{(data) => <State of={data} />}</Loaded>
      </Card>
      <form class="card controls" onSubmit={rewind}>
        <label>
          Send every change again since
          <input name="to" type="datetime-local" required />
        </label>
        <button type="submit">Rewind</button>
      </form>
      <Card title="Changes set aside">
        <List<SetAsideResponse>
          key={action.outcome}
          path={`${path}/set-aside`}
          empty="No changes are set aside. When the endpoint keeps refusing a change, Rosterd stops retrying it and lists it here."
          columns={{
            Occurred: ({ occurredAt }) => <Time at={occurredAt} />,
            Change: ({ type, subjectId }) => (
              <>
                {type} <Ref id={subjectId} />
              </>
            ),
            Attempts: ({ attempts }) => attempts,
            Error: ({ error }) => <span class="problem">{error}</span>,
            Action: (change) => (
              <ActionButton action={action} work={replay(change.id)}>
                Replay
              </ActionButton>
            ),
          }}
        />
        {endpoint.data.setAside > 1 && (
          <div class="controls more">
            <ActionButton action={action} work={replay()}>
              Replay all
            </ActionButton>
          </div>
        )}
      </Card>
    </>
  );
}
