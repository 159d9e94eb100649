import type { Instances } from "../../domain/instances.ts";

export interface InstanceRepository {
  read(): Promise<Instances>;
  /** Remembers the instance that Clerk's API names, unless the database already remembers an instance. */
  rememberIfFirst(id: string): Promise<void>;
  /** Remembers CLERK_INSTANCE_ID in place of any other instance, and notes when that setting took effect. */
  rememberConfigured(id: string): Promise<void>;
  /** Once admitted, an instance stays so. */
  noteSeen(id: string, admitted: boolean): Promise<void>;
}
