import { createMergeInto } from "../../../../shared/application/merge-into.ts";
import type { PublishChange, RegisterByIdentityProviderId, UnitOfWork } from "../../../../shared/application/ports.ts";
import { lockOn } from "../../../../shared/domain/merge.ts";
import type { User, UserProfile } from "../../../../shared/domain/records.ts";
import { bareUser, hasProfile, USER_RULES, type UserIds } from "../../domain/user.ts";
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
  const mergeInto = createMergeInto<UserProfile, UserIds>(users, USER_RULES);

  return ({ identityProviderUserId, profile, source = "sign-in" }) =>
    unitOfWork([lockOn.user(identityProviderUserId)], async () => {
      const known = await users.load(identityProviderUserId);
      const ids = { id: known?.id ?? users.newId(), identityProviderUserId };
      if (!profile) {
        if (!known) users.save(bareUser(ids));
        return { user: known ?? bareUser(ids), verdict: known ? "stale" : "missing" };
      }
      const { verdict, changed } = mergeInto(ids, known, profile, source);
      if (changed) {
        const type = hasProfile(known) ? "user.updated" : "user.registered";
        await publish({ type, source, subjectId: identityProviderUserId });
      }
      return { user: (await users.load(identityProviderUserId)) as User, verdict };
    });
}
