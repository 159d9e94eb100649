import { createMergeInto } from "#shared/application/merge-into.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import { type Deletion, earliest } from "#shared/domain/merge.ts";
import { merge } from "#shared/domain/merge-fields.ts";
import type { Mirrored } from "#shared/domain/records.ts";
import { readMembership } from "../../domain/readers.ts";
import {
  BLANK_MEMBERSHIP,
  MEMBERSHIP_CHANGES,
  type Membership,
  type MembershipChanges,
  type MembershipProfile,
  membershipKeys,
} from "../../domain/records.ts";
import { deletedMembership, endOf } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends MembershipChanges {}
}

interface Dependencies {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  loadUser(identityProviderUserId: string): Promise<Mirrored | undefined>;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
}

const RULES = { blank: BLANK_MEMBERSHIP };
const isLive = (membership?: Membership): boolean => membership?.deletedAt === null;

export function createMembershipMirror(dependencies: Dependencies): Mirror<MembershipProfile> {
  const { organizations, memberships, loadUser, unitOfWork, publish } = dependencies;
  const mergeInto = createMergeInto<MembershipProfile, { id: string }>(memberships, RULES);

  /** The delete of its user or its organization, if there is one. */
  async function parentsEnd(fields?: Partial<MembershipProfile>): Promise<Omit<Deletion, "id"> | undefined> {
    return endOf(
      fields?.identityProviderUserId ? await loadUser(fields.identityProviderUserId) : undefined,
      fields?.organizationId ? await organizations.load(fields.organizationId) : undefined,
    );
  }

  return {
    kind: "memberships",
    clerkEvents: {
      merges: ["organizationMembership.created", "organizationMembership.updated"],
      deletes: ["organizationMembership.deleted"],
    },
    read: readMembership,
    isUsable: ({ organizationId }) => Boolean(organizationId),
    embeds: { organization: "organizations" },
    keysOf: membershipKeys,
    listing: {
      path: "/organization_memberships",
      countPath: "/organization_memberships?limit=1",
      isOptional: true,
      pathUnder: (userId) => `/users/${encodeURIComponent(userId)}/organization_memberships`,
    },
    changes: { types: MEMBERSHIP_CHANGES, field: "membership" },
    eraseUser: memberships.endAllOfUser,
    find: memberships.find,
    listLive: memberships.listLive,
    count: memberships.count,

    // A repair restores a parent whose delete it had only inferred before it comes to the memberships.
    compare: (snapshot) =>
      unitOfWork(membershipKeys(snapshot.id, snapshot.fields), async () => {
        if ((await parentsEnd(snapshot.fields))?.source === "webhook") return "stale";
        return merge(await memberships.load(snapshot.id), snapshot, "sync", RULES).verdict;
      }),

    merge: (snapshot, source) =>
      unitOfWork(membershipKeys(snapshot.id, snapshot.fields), async () => {
        const { id, fields } = snapshot;
        const known = await memberships.load(id);
        const end = (await parentsEnd(fields)) ?? (source === "webhook" ? endOf(known) : undefined);
        if (end) {
          // The same tombstone as if this had come first and the delete after it. A row is still live if that delete
          // is in this same batch, or if no snapshot had named its user before.
          if (source === "webhook" || isLive(known)) memberships.save(deletedMembership({ id, ...end }, known, fields));
          if (isLive(known)) await publish({ type: "membership.deleted", source, subjectId: id });
          return "stale";
        }
        const { verdict, changed } = mergeInto({ id }, known, snapshot, source);
        const type = verdict === "missing" ? "membership.created" : "membership.updated";
        if (changed) await publish({ type, source, subjectId: id });
        return verdict;
      }),

    // Clerk does not advance updated_at when it deletes a membership, so no version is compared.
    delete: ({ id, deletedAt, source, fields }) =>
      unitOfWork(membershipKeys(id, fields), async () => {
        const known = await memberships.load(id);
        const ended = await parentsEnd(fields);
        memberships.save(
          deletedMembership({ id, source, deletedAt: earliest(deletedAt, ended?.deletedAt) }, known, fields),
        );
        if (known ? isLive(known) : !ended) await publish({ type: "membership.deleted", source, subjectId: id });
      }),
  };
}
