import type { Mirror } from "#shared/application/mirror.ts";
import type { UnitOfWork } from "#shared/application/ports.ts";
import { userKey } from "#shared/domain/merge.ts";
import { merge } from "#shared/domain/merge-fields.ts";
import { readUser } from "../../domain/read-user.ts";
import { USER_CHANGES, USER_RULES, type UserChanges, type UserProfile } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";
import type { DeleteUser } from "./delete-user.ts";
import type { RegisterByIdentityProviderId } from "./register-by-identity-provider-id.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends UserChanges {}
}

interface Dependencies {
  users: UserRepository;
  unitOfWork: UnitOfWork;
  registerByIdentityProviderId: RegisterByIdentityProviderId;
  deleteUser: DeleteUser;
}

export function createUserMirror({
  users,
  unitOfWork,
  registerByIdentityProviderId,
  deleteUser,
}: Dependencies): Mirror<UserProfile> {
  return {
    kind: "users",
    clerkEvents: { merges: ["user.created", "user.updated"], deletes: ["user.deleted"] },
    read: readUser,
    keysOf: (id) => [userKey(id)],
    listing: { path: "/users", countPath: "/users/count", isRequired: true, filtersByCreation: true },
    changes: { types: USER_CHANGES, field: "user" },
    // An update for an id not yet seen registers the user too: the create may be late or lost.
    merge: async (profile, source) =>
      (await registerByIdentityProviderId({ identityProviderUserId: profile.id, profile, source })).verdict,
    compare: (profile) =>
      unitOfWork(
        [userKey(profile.id)],
        async () => merge(await users.load(profile.id), profile, "sync", USER_RULES).verdict,
      ),
    delete: deleteUser,
    find: users.find,
    listLive: users.listLive,
    count: users.count,
  };
}
