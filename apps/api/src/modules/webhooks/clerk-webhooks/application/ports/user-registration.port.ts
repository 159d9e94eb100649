import type { Step } from "#mirror/domain/decision.ts";
import type { Snapshot, Source } from "#mirror/domain/versions.ts";

/** What this module needs of the users module. */
export interface UserRegistrationPort {
  /** Gives the step that registers the user. This module commits it with the delivery, and never looks inside the profile. */
  registerByIdentityProviderId(command: { identityProviderUserId: string; profile?: Snapshot; source?: Source }): Step;
}
