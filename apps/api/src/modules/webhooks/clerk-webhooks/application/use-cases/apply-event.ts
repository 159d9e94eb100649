import type { Mirror } from "#shared/application/mirror.ts";
import type { Verdict } from "#shared/domain/merge.ts";
import type { DeliveryStatus } from "../../domain/delivery.ts";
import type { ClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";

export type ApplyEvent = (event: ClerkWebhookEvent<Mirror>) => Promise<DeliveryStatus>;

const source = "webhook";
const statusOf = (verdict: Verdict): DeliveryStatus => (verdict === "stale" ? "stale" : "applied");

/** Hands each of an event's changes to its mirror. The status is that of the event's own, which comes last. */
export function createApplyEventUseCase({
  registerByIdentityProviderId,
}: Pick<UserRegistrationPort, "registerByIdentityProviderId">): ApplyEvent {
  return async (event) => {
    let status: DeliveryStatus = "ignored";
    for (const { mirror, deleted, snapshot } of event.changes) {
      const { id, fields } = snapshot;
      if (event.shouldRegisterUser()) {
        status = statusOf(
          (await registerByIdentityProviderId({ identityProviderUserId: id, profile: snapshot, source })).verdict,
        );
      } else if (deleted) {
        await mirror.delete({ id, fields, source, deletedAt: new Date(event.timestampMs ?? Date.now()).toISOString() });
        status = "applied";
      } else status = statusOf(await mirror.merge(snapshot, source));
    }
    return status;
  };
}
