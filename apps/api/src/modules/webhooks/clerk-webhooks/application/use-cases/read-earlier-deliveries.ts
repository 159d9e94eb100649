import type { Commit } from "#mirror/application/ports.ts";
import { applying } from "#mirror/domain/decide.ts";
import { keyOf, outcome, type Step } from "#mirror/domain/decision.ts";
import type { Kind } from "#mirror/domain/kind.ts";
import { keysOfMentions, mentionsToKeep } from "../../domain/decide-delivery.ts";
import { type ClerkWebhookEvent, parseClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { EarlierDeliveries, EarlierDelivery } from "../ports/earlier-deliveries.port.ts";
import type { HandleClerkWebhook } from "./handle-clerk-webhook.ts";

export interface ReadEarlierDeliveries {
  /**
   * Notes their instances, sets apart or erases whom else they name, and applies those of the types that were not
   * mirrored then. It goes on from where it was stopped.
   */
  all(signal: AbortSignal): Promise<void>;
  /** By Clerk's id of the record, for rows that are older than the note of their instance. */
  instancesOf(subjectIds: string[]): Promise<Map<string, string>>;
}

export interface ReadEarlierDependencies {
  earlier: EarlierDeliveries;
  kinds: Kind[];
  commit: Commit;
  handleClerkWebhook: HandleClerkWebhook;
  noteAdmitted(instanceId: string): Promise<void>;
}

/** The step that takes what a stored payload says of other people out of it, and keeps that beside it. */
function storingMentionsApart(event: ClerkWebhookEvent): Step<undefined> {
  const { id, payload, userId } = event;
  return {
    keys: [keyOf("delivery", id), ...(userId ? [keyOf("user", userId)] : []), ...keysOfMentions(event)],
    decide: (rows) =>
      outcome(undefined, {
        rows: [{ table: "earlierPayload", row: { id, payload, mentions: mentionsToKeep(event, rows) } }],
      }),
  };
}

export function createReadEarlierDeliveriesUseCase(dependencies: ReadEarlierDependencies): ReadEarlierDeliveries {
  const { earlier, kinds, commit, handleClerkWebhook, noteAdmitted } = dependencies;

  async function catchUp(event: ClerkWebhookEvent, { id, payload, needs }: EarlierDelivery): Promise<void> {
    if (event.mentions.length > 0) await commit(storingMentionsApart(event), { isBulk: true });
    if (needs === "deleting") await commit(applying(...event.mirrorEvents), { isBulk: true });
    // As a replay, which subscribers to Clerk's own events do not hear of again.
    if (needs === "applying" && event.mirrorEvents.length > 0) {
      await handleClerkWebhook({ deliveryId: id, body: payload, traceId: null, isReplay: true, isBulk: true });
    }
  }

  async function read(found: EarlierDelivery[], knownInstances: string[]): Promise<void> {
    const events = found.flatMap((delivery) => {
      const event = parseClerkWebhookEvent(kinds, delivery.id, delivery.payload);
      return event ? { event, delivery } : [];
    });
    for (const { instanceId } of events.map(({ event }) => event)) {
      if (instanceId && !knownInstances.includes(instanceId))
        await noteAdmitted(instanceId).then(() => knownInstances.push(instanceId));
    }
    await Promise.all(events.map(({ event, delivery }) => catchUp(event, delivery)));
  }

  return {
    async all(signal) {
      const knownInstances: string[] = [];
      for (let isDone = false; !isDone; ) {
        signal.throwIfAborted();
        const { found, last } = await earlier.readPage(knownInstances);
        const left = await earlier.readLeft();
        await read([...found, ...left], knownInstances);
        await earlier.markRead(last);
        await earlier.markLeftRead(left.map(({ id }) => id));
        isDone = last === null && left.length === 0;
      }
    },

    async instancesOf(subjectIds) {
      const instances = new Map<string, string>();
      for (const { subjectId, id, payload } of await earlier.findAbout(subjectIds)) {
        const instanceId = parseClerkWebhookEvent(kinds, id, payload)?.instanceId;
        if (instanceId) instances.set(subjectId, instanceId);
      }
      return instances;
    },
  };
}
