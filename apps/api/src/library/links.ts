import type { Database } from "@rosterd/database";
import { BadRequestError, StartupError } from "@rosterd/kernel";
import { createLinks, type Link } from "../modules/links/composition.ts";

export type { Link };

/** Stores the links that a program declares. It runs at start-up, after the migrations. */
export async function applyDeclaredLinks(database: Database, links: readonly Link[]): Promise<void> {
  if (!Array.isArray(links)) throw new StartupError('The option "links" must be a list of links.');
  if (links.length === 0) return;
  try {
    await createLinks(database).declare(links);
  } catch (error) {
    throw error instanceof BadRequestError ? new StartupError(error.message) : error;
  }
}
