import { createMergeInto } from "#shared/application/merge-into.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { PublishChange, UnitOfWork } from "#shared/application/ports.ts";
import { merge } from "#shared/domain/merge-fields.ts";
import { readOrganization } from "../../domain/readers.ts";
import {
  BLANK_ORGANIZATION,
  ORGANIZATION_CHANGES,
  type OrganizationChanges,
  type OrganizationProfile,
  organizationKeys,
} from "../../domain/records.ts";
import { deletedOrganization } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends OrganizationChanges {}
}

interface Dependencies {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
}

const RULES = { blank: BLANK_ORGANIZATION };

export function createOrganizationMirror({
  organizations,
  memberships,
  unitOfWork,
  publish,
}: Dependencies): Mirror<OrganizationProfile> {
  const mergeInto = createMergeInto<OrganizationProfile, { id: string }>(organizations, RULES);
  return {
    kind: "organizations",
    clerkEvents: { merges: ["organization.created", "organization.updated"], deletes: ["organization.deleted"] },
    read: readOrganization,
    keysOf: organizationKeys,
    listing: { path: "/organizations", countPath: "/organizations?limit=1", isOptional: true },
    changes: { types: ORGANIZATION_CHANGES, field: "organization" },
    find: organizations.find,
    listLive: organizations.listLive,
    count: organizations.count,
    compare: (snapshot) =>
      unitOfWork(
        organizationKeys(snapshot.id),
        async () => merge(await organizations.load(snapshot.id), snapshot, "sync", RULES).verdict,
      ),

    merge: (snapshot, source) =>
      unitOfWork(organizationKeys(snapshot.id), async () => {
        const { id } = snapshot;
        const known = await organizations.load(id);
        const { verdict, changed } = mergeInto({ id }, known, snapshot, source);
        const type = verdict === "missing" ? "organization.created" : "organization.updated";
        if (changed) await publish({ type, source, subjectId: id });
        return verdict;
      }),

    delete: ({ id, deletedAt, source }) =>
      unitOfWork(organizationKeys(id), async () => {
        const known = await organizations.load(id);
        memberships.endAllOfOrganization({ id, deletedAt, source });
        organizations.save(deletedOrganization({ id, deletedAt, source }, known));
        if (!known?.deletedAt) await publish({ type: "organization.deleted", source, subjectId: id });
      }),
  };
}
