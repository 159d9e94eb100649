import type { Mirror } from "../../../../../shared/application/ports.ts";
import type { Verdict } from "../../../../../shared/domain/merge.ts";
import type { MembershipProfile, OrganizationProfile } from "../../../../../shared/domain/records.ts";
import type { DeliveryStatus } from "../../domain/delivery.ts";
import type { ClerkWebhookEvent } from "../../domain/entities/clerk-webhook-event.entity.ts";
import type { UserRegistrationPort } from "../ports/user-registration.port.ts";

export type ApplyEvent = (event: ClerkWebhookEvent) => Promise<DeliveryStatus>;

export interface ApplyEventDependencies extends UserRegistrationPort {
  organizations: Pick<Mirror<OrganizationProfile>, "merge" | "delete">;
  memberships: Pick<Mirror<MembershipProfile>, "merge" | "delete">;
}

const source = "webhook";
const statusOf = (verdict: Verdict): DeliveryStatus => (verdict === "stale" ? "stale" : "applied");

/** Hands an event to the module that mirrors its subject. */
export function createApplyEventUseCase(dependencies: ApplyEventDependencies): ApplyEvent {
  const { registerByIdentityProviderId, deleteUser, organizations, memberships } = dependencies;

  return async (event) => {
    const { change } = event;
    if (change.kind === "none") return "ignored";
    const { id } = change.snapshot;

    // An update for an id not yet seen registers the user too: the create may be late or lost.
    if (change.kind === "user" && (event.shouldRegisterUser() || event.shouldUpdateUser())) {
      const registration = { identityProviderUserId: id, profile: change.snapshot, source } as const;
      return statusOf((await registerByIdentityProviderId(registration)).verdict);
    }

    const deletion = { id, source, deletedAt: new Date(event.timestampMs ?? Date.now()).toISOString() } as const;
    if (change.kind === "user") return deleteUser(deletion).then(() => "applied");
    if (change.kind === "organization") {
      if (change.deleted) return organizations.delete(deletion).then(() => "applied");
      return statusOf(await organizations.merge(change.snapshot, source));
    }
    if (change.organization) await organizations.merge(change.organization, source);
    if (change.deleted)
      return memberships.delete({ ...deletion, fields: change.snapshot.fields }).then(() => "applied");
    return statusOf(await memberships.merge(change.snapshot, source));
  };
}
