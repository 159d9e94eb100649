import type { DeliveryDetailResponse, DeliveryResponse } from "@rosterd/contracts/deliveries";
import type { VNode } from "preact";
import { api } from "../api.ts";
import { ActionButton, Badge, Card, Facts, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Copyable, CopyButton } from "../components/copy.tsx";
import { Json } from "../components/json.tsx";
import { Ref } from "../components/ref.tsx";
import { useAction, useResource } from "../hooks.ts";

const MEANING: Record<DeliveryResponse["status"], string> = {
  applied: "Rosterd applied this event to the mirror.",
  stale:
    "Nothing changed, because the mirror had a newer version of this record or the record was deleted. Clerk's example events share one id, so they are all stale once you have sent the example delete.",
  ignored: "Rosterd recorded the delivery, but the event holds nothing that Rosterd mirrors.",
  failed:
    "Rosterd could not apply this event, and will try again. Once you have fixed the cause, you can also replay it.",
};

export function Delivery({ id }: { id: string }): VNode {
  const path = `/v1/deliveries/${encodeURIComponent(id)}`;
  const delivery = useResource<DeliveryDetailResponse>(path);
  const action = useAction();

  async function replay(): Promise<string> {
    const { status } = await api<DeliveryResponse>(`${path}/replay`, {});
    delivery.reload();
    return `The delivery was replayed, and its status is now ${status}.`;
  }

  return (
    <>
      <Heading title={delivery.data?.type ?? "Delivery"}>
        {Boolean(delivery.data?.payload) && (
          <ActionButton action={action} work={replay} primary>
            Replay
          </ActionButton>
        )}
      </Heading>
      <Outcome of={action} />
      <Loaded from={delivery}>
        {({ status, error, subjectId, traceId, receivedAt, attempts, nextAttemptAt, payload }) => (
          <>
            <Card>
              <Facts
                of={{
                  Status: (
                    <>
                      <Badge status={status} />{" "}
                      {status === "ignored" && error
                        ? "Rosterd did not apply this event, for the reason below."
                        : MEANING[status]}
                    </>
                  ),
                  ...(error && { Error: <span class="problem">{error}</span> }),
                  Received: <Time at={receivedAt} />,
                  Attempts: String(attempts),
                  ...(nextAttemptAt && { "Next attempt": <Time at={nextAttemptAt} /> }),
                  Subject: subjectId && (
                    <>
                      <Ref id={subjectId} withId /> <CopyButton text={subjectId} name={subjectId} />
                    </>
                  ),
                  "svix-id": <Copyable text={id} />,
                  "Trace id": traceId && <Copyable text={traceId} />,
                }}
              />
            </Card>
            <Card title="Payload">
              {payload ? (
                <Json value={payload} name="the payload" />
              ) : (
                <p class="quiet">The payload was erased when its user was deleted.</p>
              )}
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
