import { type Conditions, meets } from "../../domain/conditions.ts";
import type { RoleRepositories } from "../ports/repositories.port.ts";

export type Has = (question: { userId: string; organizationId?: string } & Conditions) => Promise<boolean>;

export function createHasUseCase({ findClaims }: Pick<RoleRepositories, "findClaims">): Has {
  return async ({ userId, organizationId, ...conditions }) => {
    const claims = await findClaims(userId, organizationId);
    return claims !== undefined && meets(claims, conditions);
  };
}
