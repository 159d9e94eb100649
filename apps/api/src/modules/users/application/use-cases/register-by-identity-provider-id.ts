import { createMergeInto } from "#shared/application/merge-into.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import { type Snapshot, type Source, userKey, type Verdict } from "#shared/domain/merge.ts";
import { bareUser, hasProfile, USER_RULES, type User, type UserIds, type UserProfile } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";

/** Makes sure that the user exists, and merges the profile if one is given. A deleted user stays deleted. */
export type RegisterByIdentityProviderId = (command: {
  identityProviderUserId: string;
  profile?: Snapshot<UserProfile>;
  source?: Source;
}) => Promise<{ user: User; verdict: Verdict }>;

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
    unitOfWork([userKey(identityProviderUserId)], async () => {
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
