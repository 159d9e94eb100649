import { ConflictError } from "@rosterd/kernel/errors";
import { hasAdmittedAnother, hasAdmittedSeveral } from "../../domain/instances.ts";
import type { InstanceRepository } from "../ports/instance-repository.port.ts";

export interface KeyInstance {
  /** The Clerk instance of the secret key. Null if neither Clerk's API nor CLERK_INSTANCE_ID names it. */
  id: string | null;
  /** When CLERK_INSTANCE_ID first named that instance. */
  configuredAt: string | null;
  /** The database has applied webhooks of an instance that is not the key's. */
  hasOtherInstances: boolean;
}

/** Throws if the secret key belongs to another Clerk instance than the one that the database mirrors. */
export type CheckKey = (signal: AbortSignal) => Promise<KeyInstance>;

interface Dependencies {
  instances: InstanceRepository;
  /** Undefined if Clerk's API does not say. */
  askClerk(signal: AbortSignal): Promise<string | undefined>;
}

export function createCheckKeyUseCase({ instances, askClerk }: Dependencies): CheckKey {
  return async (signal) => {
    const ofKey = await askClerk(signal);
    let known = await instances.read();
    if (ofKey && !known.remembered) {
      await instances.rememberIfFirst(ofKey);
      known = await instances.read();
    }
    if (ofKey && ofKey !== known.remembered) {
      throw new ConflictError(
        `Stopped with nothing changed: CLERK_SECRET_KEY is a key of the Clerk instance ${ofKey}, and this database ` +
          `mirrors ${known.remembered}. Use the secret key of ${known.remembered}. If you mean to switch, set CLERK_INSTANCE_ID to ${ofKey}`,
      );
    }
    const hasOtherInstances = known.remembered ? hasAdmittedAnother(known) : hasAdmittedSeveral(known);
    return { id: known.remembered, configuredAt: known.configuredAt, hasOtherInstances };
  };
}
