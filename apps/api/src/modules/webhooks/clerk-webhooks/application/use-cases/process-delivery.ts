import { UnavailableError } from "@rosterd/kernel/errors";
import type { Mirror } from "#shared/application/mirror.ts";
import type { UnitOfWork } from "#shared/application/ports.ts";
import { digestOf } from "#shared/domain/address.ts";
import { type DeliveryStatus, retryDelaySeconds, statusAfterReplay, wasHeard } from "../../domain/delivery.ts";
import type { ClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import { isUserId, type Mention } from "../../domain/mentions.ts";
import type { DeliveryRepository } from "../ports/delivery-repository.port.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";
import type { ApplyEvent } from "./apply-event.ts";

export interface Outcome {
  status: DeliveryStatus;
  repeat: boolean;
  attempts?: number;
  failure?: unknown;
}

export type ProcessDelivery = (
  event: ClerkWebhookEvent<Mirror>,
  how: { traceId: string | null; replay?: boolean },
) => Promise<Outcome>;

export interface ProcessDeliveryDependencies extends Pick<UserRegistrationPort, "findErasedAt"> {
  deliveries: DeliveryRepository;
  unitOfWork: UnitOfWork;
  applyEvent: ApplyEvent;
  /** Why an event from this Clerk instance is to be turned away, if it is. */
  objectToInstance(instanceId: string): Promise<string | undefined>;
  publishDelivery(event: Pick<ClerkWebhookEvent, "id" | "type" | "subjectId">): Promise<void>;
  /** A message that is safe to store. */
  describeError(error: unknown): string;
  /** Says that a failed delivery is waiting for its retry. */
  onFailed(failure: unknown, delivery: { id: string; isFirst: boolean }): void;
}

/** Inside a unit of work that holds the event's locks: all but those of a user who is erased. */
export async function mentionsToKeep(
  { mentions, timestampMs }: ClerkWebhookEvent,
  findErasedAt: UserRegistrationPort["findErasedAt"],
): Promise<Mention[]> {
  const kept: Mention[] = [];
  for (const mention of mentions) {
    const { person } = mention;
    const erasedAt = await (isUserId(person)
      ? findErasedAt("user", person)
      : findErasedAt("address", digestOf(person)));
    // After its user's delete, an address may be a new account's.
    if (!erasedAt || (!isUserId(person) && (timestampMs ?? 0) > Date.parse(erasedAt))) kept.push(mention);
  }
  return kept;
}

/** The unit of work in which an event may be applied: it holds the event's locks, and is long if a delete in it is. */
export function inUnitFor<T>(
  event: ClerkWebhookEvent<Mirror>,
  unitOfWork: UnitOfWork,
  work: () => Promise<T>,
): Promise<T> {
  const isLong = event.changes.some(({ deleted, mirror }) => deleted && mirror.hasLongDeletes);
  return unitOfWork(event.locks(), work, { isLong });
}

/** Applies an event and records its delivery in one unit of work. If that fails, it records the failure in another. */
export function createProcessDeliveryUseCase(dependencies: ProcessDeliveryDependencies): ProcessDelivery {
  const { deliveries, unitOfWork, applyEvent, findErasedAt, publishDelivery, describeError, onFailed } = dependencies;

  return async (event, { traceId, replay }) => {
    async function record(apply: ApplyEvent, error: string | null): Promise<Outcome> {
      const { id, type, subjectId, userId, timestampMs } = event;
      const known = await deliveries.load(id);
      // A failed delivery is tried again when Clerk resends it.
      const isDone = known && (known.erased || (known.status !== "failed" && !replay));
      if (isDone) return { status: known.status, repeat: true };

      const outcome = statusAfterReplay(known?.status, await apply(event));
      const erased = userId !== null && (await findErasedAt("user", userId)) !== null;
      // With no payload to retry, and its user gone, a failure has nothing left to apply.
      const status = erased && outcome === "failed" ? "stale" : outcome;
      const failed = status === "failed";
      const attempts = (known?.attempts ?? 0) + 1;
      deliveries.save({
        id,
        type,
        subjectId,
        userId,
        timestampMs,
        status,
        traceId,
        attempts,
        erased,
        payload: erased ? null : event.payload,
        mentions: erased || event.mentions.length === 0 ? [] : await mentionsToKeep(event, findErasedAt),
        error: failed || status === "ignored" ? error : null,
        retryInSeconds: failed ? retryDelaySeconds(attempts) : null,
      });
      if (error === null && !wasHeard(known)) await publishDelivery(event);
      return { status, repeat: false, attempts };
    }
    const settle: typeof record = (apply, error) => inUnitFor(event, unitOfWork, () => record(apply, error));

    const objection = event.instanceId && (await dependencies.objectToInstance(event.instanceId));
    if (objection) return settle(async () => "ignored", objection);
    try {
      return await settle(applyEvent, null);
    } catch (failure) {
      // Not the event's fault: Clerk must send it again.
      if (failure instanceof UnavailableError) throw failure;
      const outcome = await settle(async () => "failed", describeError(failure));
      if (outcome.status === "failed") onFailed(failure, { id: event.id, isFirst: outcome.attempts === 1 });
      return { ...outcome, failure };
    }
  };
}
