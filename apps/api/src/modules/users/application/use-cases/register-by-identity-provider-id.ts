import { createMergeInto } from "#shared/application/merge-into.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import { endOf, type Snapshot, type Source, userKey, type Verdict } from "#shared/domain/merge.ts";
import { bareUser, hasProfile, USER_RULES, type UserIds, type UserProfile, type UserRow } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";
import type { EraseTraces } from "./erase-traces.ts";

/** Makes sure that the user exists, and merges the profile if one is given. A deleted user stays deleted. */
export type RegisterByIdentityProviderId = (command: {
  identityProviderUserId: string;
  profile?: Snapshot<UserProfile>;
  source?: Source;
}) => Promise<{ user: UserRow; verdict: Verdict }>;

interface Dependencies {
  users: UserRepository;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  eraseTraces: EraseTraces;
}

export function createRegisterByIdentityProviderIdUseCase({
  users,
  unitOfWork,
  publish,
  eraseTraces,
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
      const user = (await users.load(identityProviderUserId)) as UserRow;
      if (changed) {
        users.saveIdentities(user, known);
        const type = hasProfile(known) ? "user.updated" : "user.registered";
        await publish({ type, source, subjectId: identityProviderUserId });
      }
      // The delete came first, and could not know these addresses.
      const end = user.deletedAt && source === "webhook" && endOf([user]);
      if (end) eraseTraces({ id: identityProviderUserId, ...end }, profile.fields.emails ?? []);
      return { user, verdict };
    });
}
