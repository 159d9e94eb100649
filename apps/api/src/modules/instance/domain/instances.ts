/** What the database knows of the Clerk instances that have to do with it. */
export interface Instances {
  /** From CLERK_INSTANCE_ID or Clerk's API. Never from a delivery. */
  remembered: string | null;
  /** When CLERK_INSTANCE_ID first named the remembered instance. Older rows may be from another instance. */
  configuredAt: string | null;
  /** The instances that deliveries have carried. `admitted` is false if all of those were turned away. */
  seen: { id: string; admitted: boolean }[];
}

/** The made-up ids in the dashboard's example events. They show that someone tried the endpoint, and nothing more. */
export const isExampleInstance = (id: string): boolean => ["ins_2g7np7Hrk0SN6kj5EDMLDaKNL0S", "ins_123"].includes(id);

export function withoutExamples({ remembered, seen }: Instances): Instances["seen"] {
  return seen.filter(({ id }) => id === remembered || !isExampleInstance(id));
}

export function hasAdmittedSeveral(instances: Instances): boolean {
  return withoutExamples(instances).filter(({ admitted }) => admitted).length > 1;
}

/**
 * Turning the real instance away would be worse than mixing two, and the secret key may be the wrong one. So the
 * instance that Clerk's API names is trusted only once a webhook has come from it, and none from any other instance.
 */
export function isConfirmedByWebhooks(instances: Instances): boolean {
  return (
    instances.seen.some(({ id, admitted }) => admitted && id === instances.remembered) && !hasAdmittedSeveral(instances)
  );
}

export function hasAdmittedAnother(instances: Instances): boolean {
  return withoutExamples(instances).some(({ id, admitted }) => admitted && id !== instances.remembered);
}
