import { UnavailableError } from "@rosterd/kernel/errors";
import type { UnitOfWork } from "../../../../../shared/application/ports.ts";
import { type DeliveryStatus, statusAfterReplay } from "../../domain/delivery.ts";
import type { ClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { DeliveryRepository } from "../ports/delivery-repository.port.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";
import type { ApplyEvent } from "./apply-event.ts";

export interface Outcome {
  status: DeliveryStatus;
  repeat: boolean;
  failure?: unknown;
}

export type ProcessDelivery = (
  event: ClerkWebhookEvent,
  how: { traceId: string | null; replay?: boolean },
) => Promise<Outcome>;

export interface ProcessDeliveryDependencies extends Pick<UserRegistrationPort, "findUserDeletedAt"> {
  deliveries: DeliveryRepository;
  unitOfWork: UnitOfWork;
  applyEvent: ApplyEvent;
  publishDelivery(event: Pick<ClerkWebhookEvent, "id" | "type" | "subjectId">): Promise<void>;
  /** A message that is safe to store. */
  describeError(error: unknown): string;
}

/** Applies an event and records its delivery in one unit of work. If that fails, it records the failure in another. */
export function createProcessDeliveryUseCase(dependencies: ProcessDeliveryDependencies): ProcessDelivery {
  const { deliveries, unitOfWork, applyEvent, findUserDeletedAt, publishDelivery, describeError } = dependencies;

  return async (event, { traceId, replay }) => {
    const settle = (apply: ApplyEvent, error: string | null): Promise<Outcome> =>
      unitOfWork(event.locks(), async () => {
        const { id, type, subjectId, userId, timestampMs } = event;
        const [known, userDeletedAt] = await Promise.all([
          deliveries.loadState(id),
          userId && findUserDeletedAt(userId),
        ]);
        // A failed delivery is tried again when Clerk resends it.
        const isDone = known && (known.erased || (known.status !== "failed" && !replay));
        if (isDone) return { status: known.status, repeat: true };

        const status = statusAfterReplay(known?.status, await apply(event));
        const erased = Boolean(userDeletedAt) || (type === "user.deleted" && status === "applied");
        const payload = erased ? null : event.payload;
        const record = {
          id,
          type,
          subjectId,
          userId,
          timestampMs,
          status,
          traceId,
          payload,
          error: status === "failed" ? error : null,
        };
        if (known) deliveries.updateOutcome(record);
        else deliveries.add(record);
        if (status !== "failed" && (!known || known.status === "failed")) await publishDelivery(event);
        return { status, repeat: false };
      });

    try {
      return await settle(applyEvent, null);
    } catch (failure) {
      // Not the event's fault: Clerk must send it again.
      if (failure instanceof UnavailableError) throw failure;
      return { ...(await settle(async () => "failed", describeError(failure))), failure };
    }
  };
}
