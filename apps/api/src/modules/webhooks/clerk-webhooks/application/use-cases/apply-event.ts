import type { Mirror } from "#shared/application/mirror.ts";
import type { Verdict } from "#shared/domain/merge.ts";
import type { DeliveryStatus } from "../../domain/delivery.ts";
import type { Change, ClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";

export type ApplyEvent = (event: ClerkWebhookEvent) => Promise<DeliveryStatus>;

export interface ApplyEventDependencies extends UserRegistrationPort {
  mirrors: Mirror[];
}

const source = "webhook";
const statusOf = (verdict: Verdict): DeliveryStatus => (verdict === "stale" ? "stale" : "applied");

/** Hands each of an event's changes to its mirror. The status is that of the event's own, which comes last. */
export function createApplyEventUseCase({ registerByIdentityProviderId, mirrors }: ApplyEventDependencies): ApplyEvent {
  async function apply(
    event: ClerkWebhookEvent,
    { mirror: { kind }, deleted, snapshot }: Change,
  ): Promise<DeliveryStatus> {
    const { id, fields } = snapshot;
    if (event.shouldRegisterUser() && id === event.subjectId) {
      return statusOf(
        (await registerByIdentityProviderId({ identityProviderUserId: id, profile: snapshot, source })).verdict,
      );
    }
    const mirror = mirrors.find((each) => each.kind === kind) as Mirror;
    if (!deleted) return statusOf(await mirror.merge(snapshot, source));
    await mirror.delete({ id, fields, source, deletedAt: new Date(event.timestampMs ?? Date.now()).toISOString() });
    return "applied";
  }

  return async (event) => {
    let status: DeliveryStatus = "ignored";
    for (const change of event.changes) status = await apply(event, change);
    return status;
  };
}
