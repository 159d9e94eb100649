import type { Instances } from "../../domain/instances.ts";

export interface InstanceRepository {
  read(): Promise<Instances>;
  /** Without `replace`, one that is remembered already stays. */
  remember(id: string, options?: { replace: boolean }): Promise<void>;
  /** Once admitted, an instance stays so. */
  noteSeen(id: string, admitted: boolean): Promise<void>;
}
