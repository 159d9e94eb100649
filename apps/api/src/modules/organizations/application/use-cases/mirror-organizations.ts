import type { Mirror, PublishChange, UnitOfWork } from "../../../../shared/application/ports.ts";
import { isDrift, judge, lockOn, shouldStore } from "../../../../shared/domain/merge.ts";
import type { OrganizationProfile } from "../../../../shared/domain/records.ts";
import { deletedOrganization } from "../../domain/tombstones.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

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
  return {
    listLive: organizations.listLive,
    count: organizations.count,
    compare: (snapshot) =>
      unitOfWork([lockOn.organization(snapshot.id)], async () =>
        judge(await organizations.load(snapshot.id), snapshot),
      ),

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
        const known = await organizations.load(id);
        memberships.endAllOfOrganization({ id, deletedAt, source });
        organizations.save(deletedOrganization(id, deletedAt, known));
        if (!known?.deletedAt) await publish({ type: "organization.deleted", source, subjectId: id });
      }),
  };
}
