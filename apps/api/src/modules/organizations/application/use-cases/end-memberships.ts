import type { PublishChange } from "../../../../shared/application/ports.ts";
import type { Deletion } from "../../../../shared/domain/merge.ts";

/** Runs in the unit of work that deletes the user or organization. */
export type EndMemberships = (parent: Deletion) => Promise<void>;

interface Dependencies {
  deleteAll(parent: Deletion): Promise<string[]>;
  publish: PublishChange;
}

// Clerk may or may not send membership events when a user or organization goes, so the mirror does not wait for them.
export function createEndMembershipsUseCase({ deleteAll, publish }: Dependencies): EndMemberships {
  return async (parent) => {
    const ended = await deleteAll(parent);
    await Promise.all(
      ended.map((subjectId) => publish({ type: "membership.deleted", source: parent.source, subjectId })),
    );
  };
}
