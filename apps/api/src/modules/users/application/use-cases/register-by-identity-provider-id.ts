import type { PublishChange, RegisterByIdentityProviderId, UnitOfWork } from "../../../../shared/application/ports.ts";
import { isDrift, judge, lockOn, shouldStore } from "../../../../shared/domain/merge.ts";
import { hasProfile, liveUser } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";

interface Dependencies {
  users: UserRepository;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
}

export function createRegisterByIdentityProviderIdUseCase({
  users,
  unitOfWork,
  publish,
}: Dependencies): RegisterByIdentityProviderId {
  return ({ identityProviderUserId, profile, source = "sign-in" }) =>
    unitOfWork([lockOn.user(identityProviderUserId)], async () => {
      const known = await users.load(identityProviderUserId);
      const verdict = profile ? judge(known, profile) : known ? "stale" : "missing";
      if (known && !shouldStore(verdict, source)) return { user: known, verdict };

      const user = liveUser(known ?? { id: users.newId(), identityProviderUserId }, profile);
      users.save(user);
      if (profile && isDrift(verdict)) {
        const type = hasProfile(known) ? "user.updated" : "user.registered";
        await publish({ type, source, subjectId: identityProviderUserId });
      }
      return { user, verdict };
    });
}
