import type { Mirror, PublishChange, UnitOfWork } from "../../../../shared/application/ports.ts";
import { earliest, isDrift, judge, lockOn, shouldStore } from "../../../../shared/domain/merge.ts";
import type { Membership, MembershipProfile } from "../../../../shared/domain/records.ts";
import { deletedMembership } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

interface Dependencies {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  findUserDeletedAt(identityProviderUserId: string): Promise<string | null>;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
}

export function createMembershipMirror(dependencies: Dependencies): Mirror<MembershipProfile> {
  const { organizations, memberships, findUserDeletedAt, unitOfWork, publish } = dependencies;

  /** The row, and the time since when it, its user or its organization has been deleted. */
  async function load(id: string, fields?: MembershipProfile): Promise<{ known?: Membership; goneAt?: string }> {
    const [known, userDeletedAt, organization] = await Promise.all([
      memberships.load(id),
      fields?.identityProviderUserId ? findUserDeletedAt(fields.identityProviderUserId) : null,
      fields?.organizationId ? organizations.load(fields.organizationId) : undefined,
    ]);
    const goneAt = known?.deletedAt ?? userDeletedAt ?? organization?.deletedAt;
    return { known, goneAt: goneAt ? earliest(goneAt, userDeletedAt, organization?.deletedAt) : undefined };
  }

  return {
    listLive: memberships.listLive,
    count: memberships.count,

    compare: (snapshot) =>
      unitOfWork([], async () => {
        const { known, goneAt } = await load(snapshot.id, snapshot.fields);
        return goneAt ? "stale" : judge(known, snapshot);
      }),

    merge: (snapshot, source) =>
      unitOfWork(lockOn.membership(snapshot.id, snapshot.fields), async () => {
        const { id, version, fields } = snapshot;
        const { known, goneAt } = await load(id, fields);
        if (goneAt) {
          // The same tombstone as if this had come first and the delete after it.
          if (source === "webhook") memberships.save(deletedMembership(id, goneAt, known, fields));
          return "stale";
        }
        const verdict = judge(known, snapshot);
        if (shouldStore(verdict, source)) memberships.save({ id, version, deletedAt: null, ...fields });
        if (isDrift(verdict)) {
          await publish({ type: known ? "membership.updated" : "membership.created", source, subjectId: id });
        }
        return verdict;
      }),

    // Clerk does not advance updated_at when it deletes a membership, so no version is compared.
    delete: ({ id, deletedAt, source, fields }) =>
      unitOfWork(lockOn.membership(id, fields), async () => {
        const { known, goneAt } = await load(id, fields);
        memberships.save(deletedMembership(id, earliest(deletedAt, goneAt), known, fields));
        if (!goneAt) await publish({ type: "membership.deleted", source, subjectId: id });
      }),
  };
}
