import { createMirror, type MirrorPorts } from "#shared/application/create-mirror.ts";
import type { Mirror } from "#shared/application/mirror.ts";
import type { ChangesOf } from "#shared/domain/events.ts";
import { PERMISSION, type Permission } from "../../domain/permission.ts";
import { ROLE, type Role } from "../../domain/role.ts";
import type { RoleRepositories } from "../ports/repositories.port.ts";

declare module "#shared/domain/events.ts" {
  interface Changes extends ChangesOf<"role", Role>, ChangesOf<"permission", Permission> {}
}

export function createRoleMirrors({ roles, permissions, noteKey }: RoleRepositories, ports: MirrorPorts): Mirror[] {
  // A membership names these by key, a delete does not give it, and an edit sends no word to the members.
  // So every key that one has had is noted, from a stale snapshot too.
  function notingKeys<Profile extends { key: string | null }>(mirror: Mirror<Profile>): Mirror<Profile> {
    return {
      ...mirror,
      merge: (snapshot, source) =>
        ports.unitOfWork(mirror.keysOf(snapshot.id), () => {
          if (snapshot.fields.key) noteKey({ id: snapshot.id, key: snapshot.fields.key });
          return mirror.merge(snapshot, source);
        }),
    };
  }

  return [
    notingKeys(createMirror(PERMISSION, permissions, ports, { path: "/organization_permissions" })),
    notingKeys(createMirror(ROLE, roles, ports, { path: "/organization_roles", copiesEmbedded: true })),
  ];
}
