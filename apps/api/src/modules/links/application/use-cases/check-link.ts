import type { Declaration } from "../../domain/link.ts";
import { proposeLink } from "../../domain/propose-link.ts";
import { refuseLink } from "../../domain/read-link.ts";
import { findObstacles, type Table } from "../../domain/table.ts";
import type { Catalog } from "../ports/catalog.port.ts";
import type { CheckedLink } from "../ports/stores.port.ts";

/** Throws an error that names every cause, if the link cannot work. */
export type CheckLink = (link: Declaration) => Promise<CheckedLink>;
export type ProposeLink = (table: string) => Promise<Declaration>;

async function requireTable(catalog: Catalog, name: string): Promise<Table> {
  const table = await catalog.findTable(name);
  if (table) return table;
  const similar = await catalog.findSimilarNames(name);
  const hint =
    similar.length > 0 ? `Did you mean ${similar.join(" or ")}?` : "Give its schema and name, with no quotes.";
  return refuseLink(name, ["There is no such table.", hint]);
}

export function createCheckLinkUseCase({ catalog }: { catalog: Catalog }): CheckLink {
  return async (link) => {
    const table = await requireTable(catalog, link.table);
    const causes = findObstacles(link, table);
    if (causes.length === 0) causes.push(...(await catalog.findUnfitValues(link, table)));
    return causes.length > 0 ? refuseLink(link.table, causes) : { link, table };
  };
}

export function createProposeLinkUseCase({ catalog }: { catalog: Catalog }): ProposeLink {
  return async (name) => {
    const table = await requireTable(catalog, name);
    return proposeLink(table, await catalog.readSampleRow(table));
  };
}
