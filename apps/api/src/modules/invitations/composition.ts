import type { BuiltInModule, MirrorTools, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { Owners } from "#shared/application/owners.ts";
import { invitationsRoutes } from "./adapters/http/routes.ts";
import { invitationsMigrations } from "./adapters/postgres/migrations.ts";
import { createInvitationRepositories } from "./adapters/postgres/repositories.ts";
import { createInvitationMirrors } from "./application/use-cases/mirror-invitations.ts";

export const invitationsSchema: ModuleSchema = { migrations: invitationsMigrations };

/** The ways in: an organization's invitations and domains, and the waitlist. */
export function createInvitationsModule(tools: MirrorTools & Owners): BuiltInModule {
  const repositories = createInvitationRepositories(tools);
  return {
    routes: invitationsRoutes(repositories, tools.underOrganization),
    mirrors: createInvitationMirrors(repositories, tools),
  };
}
