import type { Repository } from "#shared/application/mirror.ts";
import type { InvitationProfile } from "../../domain/invitation.ts";
import type { DomainProfile } from "../../domain/organization-domain.ts";
import type { WaitlistEntryProfile } from "../../domain/waitlist-entry.ts";

export interface InvitationRepositories {
  invitations: Repository<InvitationProfile>;
  domains: Repository<DomainProfile>;
  waitlist: Repository<WaitlistEntryProfile>;
}
