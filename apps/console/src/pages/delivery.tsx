import type { DeliveryDetailResponse, DeliveryResponse } from "@rosterd/contracts/deliveries";
import type { VNode } from "preact";
import { api } from "../api.ts";
import { ActionButton, Badge, Card, Facts, Heading, Loaded, Outcome, Time } from "../components/basics.tsx";
import { Copyable, CopyButton } from "../components/copy.tsx";
import { Json } from "../components/json.tsx";
import { Ref } from "../components/ref.tsx";
import { useAction, useResource } from "../hooks.ts";

const MEANING: Record<DeliveryResponse["status"], string> = {
  applied: "It is in the mirror.",
  stale:
    "The mirror had something newer, or this id was deleted. Clerk's example events share one id, so after the example delete they are all stale.",
  ignored: "It is recorded, and holds nothing that is mirrored.",
  failed: "It changed nothing. It is retried by itself. Once the cause is mended, you can also replay it.",
};

export function Delivery({ id }: { id: string }): VNode {
  const path = `/v1/deliveries/${encodeURIComponent(id)}`;
  const delivery = useResource<DeliveryDetailResponse>(path);
  const action = useAction();

  async function replay(): Promise<string> {
    const { status } = await api<DeliveryResponse>(`${path}/replay`, {});
    delivery.reload();
    return `Replayed: ${status}.`;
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
                      {status === "ignored" && error ? "It was turned away, and changed nothing." : MEANING[status]}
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
              {payload ? <Json value={payload} name="the payload" /> : <p class="quiet">Erased with its user.</p>}
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
