import { applying, idsOf } from "#mirror/domain/decide.ts";
import { keyOf, outcome, type Step } from "#mirror/domain/decision.ts";
import { merging } from "#mirror/domain/read-events.ts";
import type { Snapshot, Source } from "#mirror/domain/versions.ts";
import type { UserProfile } from "../../domain/user.ts";
import { USER } from "../../domain/user-kind.ts";

interface Registration {
  identityProviderUserId: string;
  profile?: Snapshot<UserProfile>;
  source?: Source;
}

/**
 * The step that makes sure that the user exists, and merges the profile if one is given. A deleted user stays deleted.
 * The caller commits the step, so that a webhook can record its delivery in the same commit.
 */
export function registerByIdentityProviderId({
  identityProviderUserId: id,
  profile,
  source = "sign-in",
}: Registration): Step {
  if (profile) return { ...applying(merging(USER, profile, source)), expectsNewRows: true };
  return {
    keys: [keyOf(USER.name, id)],
    expectsNewRows: true,
    decide(rows, context) {
      if (rows(USER.name, id)) return outcome("stale");
      const row = { ...USER.blank, ...idsOf(USER, id, undefined, context), version: null, deletedAt: null };
      return outcome("missing", { rows: [{ table: USER.name, id, row }] });
    },
  };
}
