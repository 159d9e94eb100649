import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import { type Deletion, tombstone, userKey } from "#shared/domain/merge.ts";
import { bareUser } from "../../domain/user.ts";
import type { UserRepository } from "../ports/user-repository.port.ts";
import type { EraseTraces } from "./erase-traces.ts";

export type DeleteUser = (deletion: Deletion) => Promise<void>;

interface Dependencies {
  users: UserRepository;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
  eraseTraces: EraseTraces;
}

// A delete carries no version and is never compared by one: it applies even to an id not yet seen.
export function createDeleteUserUseCase({ users, unitOfWork, publish, eraseTraces }: Dependencies): DeleteUser {
  return (deletion) =>
    unitOfWork([userKey(deletion.id)], async () => {
      const known = await users.load(deletion.id);
      eraseTraces(deletion, known?.emails ?? []);
      const ids = known ?? { id: users.newId(), identityProviderUserId: deletion.id };
      const erased = { ...bareUser(ids), ...tombstone(deletion, known) };
      users.save(erased);
      users.saveIdentities(erased, known);
      if (!known?.deletedAt) await publish({ type: "user.deleted", source: deletion.source, subjectId: deletion.id });
    });
}
