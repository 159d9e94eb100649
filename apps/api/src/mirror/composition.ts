import { createSharedCommit, type Database } from "@rosterd/database";
import type { ModuleSchema } from "#shared/adapters/built-in-module.ts";
import { createCommitBatch } from "./adapters/commit-batch.ts";
import { createKindTable } from "./adapters/kind-table.ts";
import { mirrorMigrations } from "./adapters/migrations.ts";
import { createPublisher, type Subscribers } from "./adapters/publisher.ts";
import type { Commit } from "./application/ports.ts";
import type { Kind } from "./domain/kind.ts";

export const mirrorSchema: ModuleSchema = { migrations: mirrorMigrations };

/** The engine that every kind shares. All writes to the mirror go through `commit`. */
export interface Mirror extends Subscribers {
  kinds: Kind[];
  commit: Commit;
}

export function createMirror(database: Database, schemas: ModuleSchema[]): Mirror {
  const kinds = schemas.flatMap((schema) => schema.kinds ?? []);
  const publisher = createPublisher();
  const tables = [
    ...kinds.map((kind) => createKindTable(kind, publisher)),
    ...schemas.flatMap((schema) => schema.batchTables ?? []),
  ];
  const commit = createSharedCommit(database, createCommitBatch({ kinds, tables, publisher })) as Commit;
  return { kinds, commit, queueJobsFor: publisher.queueJobsFor, onChanges: publisher.onChanges };
}
