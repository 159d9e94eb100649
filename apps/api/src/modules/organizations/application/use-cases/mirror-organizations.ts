import type { Mirror, PublishChange, UnitOfWork } from "../../../../shared/application/ports.ts";
import { isDrift, judge, lockOn, shouldStore } from "../../../../shared/domain/merge.ts";
import type { OrganizationProfile } from "../../../../shared/domain/records.ts";
import { deletedOrganization } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";
import { createEndMembershipsUseCase } from "./end-memberships.ts";

interface Dependencies {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  unitOfWork: UnitOfWork;
  publish: PublishChange;
}

export function createOrganizationMirror({
  organizations,
  memberships,
  unitOfWork,
  publish,
}: Dependencies): Mirror<OrganizationProfile> {
  const endMemberships = createEndMembershipsUseCase({ deleteAll: memberships.deleteAllOfOrganization, publish });
  return {
    listLive: organizations.listLive,
    count: organizations.count,
    compare: (snapshot) => unitOfWork([], async () => judge(await organizations.load(snapshot.id), snapshot)),

    merge: (snapshot, source) =>
      unitOfWork([lockOn.organization(snapshot.id)], async () => {
        const { id, version, fields } = snapshot;
        const known = await organizations.load(id);
        const verdict = judge(known, snapshot);
        if (shouldStore(verdict, source)) organizations.save({ id, version, deletedAt: null, ...fields });
        if (isDrift(verdict)) {
          await publish({ type: known ? "organization.updated" : "organization.created", source, subjectId: id });
        }
        return verdict;
      }),

    delete: ({ id, deletedAt, source }) =>
      unitOfWork([lockOn.organization(id)], async () => {
        const [known] = await Promise.all([organizations.load(id), endMemberships({ id, deletedAt, source })]);
        organizations.save(deletedOrganization(id, deletedAt, known));
        if (!known?.deletedAt) await publish({ type: "organization.deleted", source, subjectId: id });
      }),
  };
}
