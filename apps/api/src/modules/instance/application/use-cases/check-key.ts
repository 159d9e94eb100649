import { ConflictError } from "@rosterd/kernel/errors";
import { areMixed } from "../../domain/instances.ts";
import type { InstanceRepository } from "../ports/instance-repository.port.ts";

/** Throws if the secret key is another instance's than the database's. Else it tells which instances are not the key's. */
export type CheckKey = (signal: AbortSignal) => Promise<(instanceId: string) => boolean>;

interface Dependencies {
  instances: InstanceRepository;
  /** Undefined if Clerk's API does not say. */
  askClerk(signal: AbortSignal): Promise<string | undefined>;
}

export function createCheckKeyUseCase({ instances, askClerk }: Dependencies): CheckKey {
  return async (signal) => {
    const ofKey = await askClerk(signal);
    if (ofKey) await instances.remember(ofKey);
    const known = await instances.read();
    if (ofKey && ofKey !== known.remembered) {
      throw new ConflictError(
        `Stopped with nothing changed: CLERK_SECRET_KEY is a key of the Clerk instance ${ofKey}, and this database ` +
          `mirrors ${known.remembered}. Use that one's key, or to change on purpose, set CLERK_INSTANCE_ID`,
      );
    }
    // Of several instances, with nothing to say which is the key's, any may be another.
    return (id) => (known.remembered ? id !== known.remembered : areMixed(known));
  };
}
