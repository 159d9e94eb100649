import { createMirror, type MirrorPorts } from "#shared/application/create-mirror.ts";
import type { EndWith, Mirror } from "#shared/application/mirror.ts";
import { MEMBERSHIP, type MembershipChanges } from "../../domain/membership.ts";
import { ORGANIZATION, type OrganizationChanges } from "../../domain/organization.ts";
import type { MembershipRepository, OrganizationRepository } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends OrganizationChanges, MembershipChanges {}
}

interface Dependencies extends MirrorPorts {
  organizations: OrganizationRepository;
  memberships: MembershipRepository;
  /** Of every mirror. */
  endWith: EndWith;
}

export function createOrganizationMirrors({ organizations, memberships, endWith, ...ports }: Dependencies): Mirror[] {
  const mirror = createMirror(ORGANIZATION, organizations, ports, {
    path: "/organizations",
    countPath: "/organizations?limit=1",
  });
  const deleteWithAll: Mirror["delete"] = ({ id, deletedAt, source }) =>
    ports.unitOfWork(
      mirror.keysOf(id),
      () => {
        endWith("organization", { id, deletedAt, source });
        return mirror.delete({ id, deletedAt, source });
      },
      { isLong: true },
    );

  return [
    { ...mirror, delete: deleteWithAll, hasLongDeletes: true },
    createMirror(MEMBERSHIP, memberships, ports, {
      path: "/organization_memberships",
      countPath: "/organization_memberships?limit=1",
      locate: ({ ownerId }) =>
        ownerId
          ? { list: `/users/${encodeURIComponent(ownerId)}/organization_memberships` }
          : { list: "/organization_memberships", isOrdered: true },
    }),
  ];
}
