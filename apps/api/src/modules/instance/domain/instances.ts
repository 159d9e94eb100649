/** What the database knows of the Clerk instances that have to do with it. */
export interface Instances {
  /** From CLERK_INSTANCE_ID or Clerk's API. Never from a delivery. */
  remembered: string | null;
  /** Those that deliveries have carried. `admitted` is false for one that has only ever been turned away. */
  seen: { id: string; admitted: boolean }[];
}

/** The made-up ids in the dashboard's example events. They show that someone tried the endpoint, and nothing more. */
export const isExample = (id: string): boolean => ["ins_2g7np7Hrk0SN6kj5EDMLDaKNL0S", "ins_123"].includes(id);

export function realOnes({ remembered, seen }: Instances): Instances["seen"] {
  return seen.filter(({ id }) => id === remembered || !isExample(id));
}

export function areMixed(instances: Instances): boolean {
  return realOnes(instances).filter(({ admitted }) => admitted).length > 1;
}

/**
 * Turning the real instance away would be worse than mixing, and a key may be the wrong one. So the API's word counts
 * only once deliveries have borne it out, and none has said otherwise.
 */
export function isBorneOut(instances: Instances): boolean {
  return instances.seen.some(({ id, admitted }) => admitted && id === instances.remembered) && !areMixed(instances);
}
