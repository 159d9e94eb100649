import type { RegisterByIdentityProviderId } from "../../../../../shared/application/ports.ts";
import type { Deletion } from "../../../../../shared/domain/merge.ts";

/** What this module needs of the users module. Each call joins the delivery's unit of work. */
export interface UserRegistrationPort {
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  deleteUser(deletion: Deletion): Promise<void>;
  findUserDeletedAt(identityProviderUserId: string): Promise<string | null>;
}
