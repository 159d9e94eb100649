import { createMergeInto } from "../../../../shared/application/merge-into.ts";
import type { Mirror, PublishChange, UnitOfWork } from "../../../../shared/application/ports.ts";
import { lockOn } from "../../../../shared/domain/merge.ts";
import { merge } from "../../../../shared/domain/merge-fields.ts";
import { BLANK_ORGANIZATION, type OrganizationProfile } from "../../../../shared/domain/records.ts";
import { deletedOrganization } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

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
    listLive: organizations.listLive,
    count: organizations.count,
    compare: (snapshot) =>
      unitOfWork(
        [lockOn.organization(snapshot.id)],
        async () => merge(await organizations.load(snapshot.id), snapshot, "sync", RULES).verdict,
      ),

    merge: (snapshot, source) =>
      unitOfWork([lockOn.organization(snapshot.id)], async () => {
        const { id } = snapshot;
        const known = await organizations.load(id);
        const { verdict, changed } = mergeInto({ id }, known, snapshot, source);
        const type = verdict === "missing" ? "organization.created" : "organization.updated";
        if (changed) await publish({ type, source, subjectId: id });
        return verdict;
      }),

    delete: ({ id, deletedAt, source }) =>
      unitOfWork([lockOn.organization(id)], async () => {
        const known = await organizations.load(id);
        memberships.endAllOfOrganization({ id, deletedAt, source });
        organizations.save(deletedOrganization({ id, deletedAt, source }, known));
        if (!known?.deletedAt) await publish({ type: "organization.deleted", source, subjectId: id });
      }),
  };
}
