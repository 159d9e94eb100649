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

const isLive = (membership?: Membership): boolean => membership?.deletedAt === null;

export function createMembershipMirror(dependencies: Dependencies): Mirror<MembershipProfile> {
  const { organizations, memberships, findUserDeletedAt, unitOfWork, publish } = dependencies;

  /** The row, and the time since when it, its user or its organization has been deleted. */
  async function load(id: string, fields?: MembershipProfile): Promise<{ known?: Membership; goneAt?: string }> {
    const known = await memberships.load(id);
    const userDeletedAt = fields?.identityProviderUserId
      ? await findUserDeletedAt(fields.identityProviderUserId)
      : null;
    const organization = fields?.organizationId ? await organizations.load(fields.organizationId) : undefined;
    const goneAt = known?.deletedAt ?? userDeletedAt ?? organization?.deletedAt;
    return { known, goneAt: goneAt ? earliest(goneAt, userDeletedAt, organization?.deletedAt) : undefined };
  }

  return {
    listLive: memberships.listLive,
    count: memberships.count,

    compare: (snapshot) =>
      unitOfWork(lockOn.membership(snapshot.id, snapshot.fields), async () => {
        const { known, goneAt } = await load(snapshot.id, snapshot.fields);
        return goneAt ? "stale" : judge(known, snapshot);
      }),

    merge: (snapshot, source) =>
      unitOfWork(lockOn.membership(snapshot.id, snapshot.fields), async () => {
        const { id, version, fields } = snapshot;
        const { known, goneAt } = await load(id, fields);
        if (goneAt) {
          // The same tombstone as if this had come first and the delete after it. A row that is still live is about to
          // be ended by the delete of its parent, in this same commit.
          if (source === "webhook" && !isLive(known)) memberships.save(deletedMembership(id, goneAt, known, fields));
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
        if (!goneAt || isLive(known)) await publish({ type: "membership.deleted", source, subjectId: id });
      }),
  };
}
