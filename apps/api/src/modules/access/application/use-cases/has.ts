import { dependsOnFeatures } from "#shared/domain/access.ts";
import type { Payers } from "#shared/domain/entitlements.ts";
import { type Claims, type Conditions, meets } from "../../domain/conditions.ts";

export type Has = (question: { userId: string; organizationId?: string } & Conditions) => Promise<boolean>;

export interface HasDependencies {
  /** Undefined for a user who could have no token: one who is deleted or barred. */
  findClaims(clerkUserId: string, organizationId: string | undefined): Promise<Claims | undefined>;
  /** Fetches the features of these payers' plans, if they are not known yet. */
  ensureFeatures(payers: Payers): Promise<unknown>;
}

export function createHasUseCase({ findClaims, ensureFeatures }: HasDependencies): Has {
  return async ({ userId, organizationId, ...conditions }) => {
    if (dependsOnFeatures(conditions)) await ensureFeatures({ userId, organizationId });
    const claims = await findClaims(userId, organizationId);
    return claims !== undefined && meets(claims, conditions);
  };
}
