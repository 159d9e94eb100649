import type { Database } from "@rosterd/database";

/** Says how one of your tables follows users or organizations. */
export interface Link {
  table: string;
}

/** Stores the links that a program declares. It runs at start-up, after the migrations. */
export async function applyDeclaredLinks(_database: Database, _links: readonly Link[]): Promise<void> {}
