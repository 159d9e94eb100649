import type { JobQueue } from "@rosterd/database";
import type { BuiltInModule, MirrorTools } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import type { EndWith, Mirror } from "#shared/application/mirror.ts";
import type { Settings } from "./config/settings.ts";
import { type BillingModule, createBillingModule } from "./modules/billing/composition.ts";
import { createInvitationsModule } from "./modules/invitations/composition.ts";
import { createOrganizationsModule, type OrganizationsModule } from "./modules/organizations/composition.ts";
import { createRolesModule, type RolesModule } from "./modules/roles/composition.ts";
import { createSessionsModule, type SessionsModule } from "./modules/sessions/composition.ts";
import { createUsersModule, type UsersModule } from "./modules/users/composition.ts";

interface Dependencies extends Omit<MirrorTools, "loadParent"> {
  jobs: JobQueue;
  clerk: ClerkApi | undefined;
  erasePayloads(user: { id: string; addresses: string[] }): void;
  pollSoon(): Promise<void>;
}

export interface Mirroring extends Pick<MirrorTools, "loadParent"> {
  modules: BuiltInModule[];
  mirrors: Mirror[];
  users: UsersModule;
  organizations: OrganizationsModule;
  billing: BillingModule;
  roles: RolesModule;
  sessions: SessionsModule;
}

/** The part of the application's root that builds the modules which mirror something. */
export function composeMirrors(settings: Settings, given: Dependencies): Mirroring {
  const endWith: EndWith = (parent, deletion) => {
    for (const mirror of mirrors) mirror.endWith?.(parent, deletion);
  };
  const loadParent: MirrorTools["loadParent"] = (parent, id) => {
    if (parent === "organization") return organizations.loadOrganization(id);
    return parent === "user" ? users.loadUser(id) : users.loadErasedAddress(id);
  };

  const users: UsersModule = createUsersModule({ ...given, endWith });
  const { underUser } = users;
  const organizations: OrganizationsModule = createOrganizationsModule({ ...given, endWith, loadParent, underUser });
  const tools = { ...given, loadParent, underUser, underOrganization: organizations.underOrganization };
  const billing = createBillingModule({ ...tools, graceDays: settings.BILLING_GRACE_DAYS });
  const roles = createRolesModule(tools);
  const sessions = createSessionsModule({ ...tools, retentionDays: settings.DELIVERY_RETENTION_DAYS });

  // Migrations and sync go in this order, so parents come first.
  const modules: BuiltInModule[] = [
    users,
    organizations,
    billing,
    roles,
    createInvitationsModule(tools),
    sessions,
    // A module that mirrors another kind is one more line here.
  ];
  const mirrors: Mirror[] = modules.flatMap((module) => module.mirrors ?? []);
  return { modules, mirrors, loadParent, users, organizations, billing, roles, sessions };
}
