import { isEmptyPage, type ReadUnder } from "#shared/application/owners.ts";
import type { Page, PageRequest } from "#shared/application/ports.ts";
import { type Explanation, explainStanding, type Standing } from "../../domain/explanation.ts";

export type ListStandings = (clerkUserId: string, page: PageRequest) => Promise<Page<Standing>>;
export type ExplainPermissions = (userId: string, page: PageRequest) => Promise<Page<Explanation>>;

interface Dependencies {
  listStandings: ListStandings;
  underUser: ReadUnder;
}

export function createExplainPermissionsUseCase({ listStandings, underUser }: Dependencies): ExplainPermissions {
  return async (userId, page) => {
    const standings = await underUser(userId, (clerkUserId) => listStandings(clerkUserId, page), isEmptyPage);
    return { ...standings, items: standings.items.map(explainStanding) };
  };
}
