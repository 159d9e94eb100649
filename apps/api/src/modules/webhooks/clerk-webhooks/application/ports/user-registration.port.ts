import type { Snapshot, Source, Verdict } from "#shared/domain/merge.ts";

/** What this module needs of the users module. Each call joins the delivery's unit of work. */
export interface UserRegistrationPort {
  /** The profile is what the users' mirror has read from the event. This module never looks inside. */
  registerByIdentityProviderId(command: {
    identityProviderUserId: string;
    profile?: Snapshot<object>;
    source?: Source;
  }): Promise<{ verdict: Verdict }>;
  /** When the user with this Clerk id was erased, or the last user who had the address with this digest. */
  findErasedAt(by: "user" | "address", id: string): Promise<string | null>;
}
