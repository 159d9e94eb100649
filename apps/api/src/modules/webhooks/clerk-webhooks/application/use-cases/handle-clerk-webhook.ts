import { BadRequestError, UnavailableError } from "@rosterd/kernel/errors";
import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import type { Step } from "#mirror/domain/decision.ts";
import type { Kind } from "#mirror/domain/kind.ts";
import { type Attempt, deliveryStep, type Recorded } from "../../domain/decide-delivery.ts";
import { type ClerkWebhookEvent, parseClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { ClerkWebhookCommand, ClerkWebhookResult } from "../dtos/clerk-webhook.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";

/** Resolves only once the delivery and its effect are committed. Replays and retries come through here too. */
export type HandleClerkWebhook = (command: ClerkWebhookCommand) => Promise<ClerkWebhookResult>;

export interface HandleClerkWebhookDependencies extends UserRegistrationPort {
  kinds: Kind[];
  commit: Commit;
  /** Gives the reason to turn away an event from this Clerk instance, or undefined to admit it. */
  checkClerkInstance(instanceId: string): Promise<string | undefined>;
  /** A message that is safe to store. */
  describeError(error: unknown): string;
  /** Says that a failed delivery is waiting for its retry. */
  onFailed(failure: unknown, delivery: { id: string; isFirst: boolean }): void;
}

export function createHandleClerkWebhookUseCase({
  kinds,
  commit,
  registerByIdentityProviderId,
  checkClerkInstance,
  describeError,
  onFailed,
}: HandleClerkWebhookDependencies): HandleClerkWebhook {
  function effectOf({ mirrorEvents, shouldRegisterUser }: ClerkWebhookEvent): Step | undefined {
    const [first] = mirrorEvents;
    if (!first) return undefined;
    if (!shouldRegisterUser()) return applying(...mirrorEvents);
    return registerByIdentityProviderId({
      identityProviderUserId: first.id,
      profile: first.snapshot,
      source: "webhook",
    });
  }

  return async ({ deliveryId, body, traceId, isReplay, isBulk }) => {
    const event = parseClerkWebhookEvent(kinds, deliveryId, body);
    if (!event) throw new BadRequestError("Invalid webhook payload", { reason: "invalid_payload" });
    const record = (how: Pick<Attempt, "effect" | "refusal">): Promise<Recorded> =>
      commit(deliveryStep(event, { traceId, isReplay, ...how }), { isBulk });

    const wrongInstance = event.instanceId && (await checkClerkInstance(event.instanceId));
    let recorded: Recorded;
    let failure: unknown;
    try {
      recorded = await record(
        wrongInstance ? { refusal: { status: "ignored", error: wrongInstance } } : { effect: effectOf(event) },
      );
    } catch (error) {
      // That is not the event's fault, so Clerk must send it again.
      if (error instanceof UnavailableError) throw error;
      failure = error;
      recorded = await record({ refusal: { status: "failed", error: describeError(error) } });
      if (recorded.status === "failed") onFailed(error, { id: deliveryId, isFirst: recorded.attempts === 1 });
    }

    const { type: eventType, subjectId, timestampMs, mirrorEvents } = event;
    const metadataCut = mirrorEvents.some(({ snapshot }) => snapshot?.metadataCut);
    return {
      eventType,
      subjectId,
      timestampMs,
      metadataCut,
      status: recorded.status,
      repeat: recorded.repeat,
      failure,
    };
  };
}
