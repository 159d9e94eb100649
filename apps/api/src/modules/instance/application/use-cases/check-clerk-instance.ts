import { isConfirmedByWebhooks, isExampleInstance } from "../../domain/instances.ts";
import type { InstanceRepository } from "../ports/instance-repository.port.ts";

/** Why a delivery from this instance is to be turned away, or undefined to admit it. */
export type CheckClerkInstance = (id: string) => Promise<string | undefined>;

export interface CheckClerkInstanceDependencies {
  instances: InstanceRepository;
  /** CLERK_INSTANCE_ID. */
  configured: string | undefined;
  /** Some deliveries that an earlier release stored are not yet read, and may be from any instance. */
  hasUnreadDeliveries(): Promise<boolean>;
}

export function createCheckClerkInstanceUseCase(dependencies: CheckClerkInstanceDependencies): CheckClerkInstance {
  const { instances, configured, hasUnreadDeliveries } = dependencies;
  // Only a restart with another setting turns away an instance that was admitted, so most deliveries ask nothing.
  const verdicts = new Map<string, Promise<string | undefined>>();

  async function judge(id: string): Promise<string | undefined> {
    const isSettled = configured !== undefined || !(await hasUnreadDeliveries());
    const known = await instances.read();
    const own = configured ?? (isSettled && isConfirmedByWebhooks(known) ? known.remembered : null);
    const admitted = own === null || own === id;
    if (!known.seen.some((seen) => seen.id === id && (seen.admitted || !admitted)))
      await instances.noteSeen(id, admitted);
    if (!admitted || (isExampleInstance(id) && id !== own)) verdicts.delete(id);
    return admitted ? undefined : `It is from the Clerk instance ${id}, and this database mirrors ${own}`;
  }

  return (id) => {
    const verdict =
      verdicts.get(id) ??
      judge(id).catch((error: unknown) => {
        verdicts.delete(id);
        throw error;
      });
    verdicts.set(id, verdict);
    return verdict;
  };
}
