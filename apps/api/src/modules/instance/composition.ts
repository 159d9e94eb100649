import type { Database } from "@rosterd/database";
import { describeError, logger } from "@rosterd/kernel";
import type { BuiltInModule, ModuleSchema } from "#shared/adapters/built-in-module.ts";
import type { ClerkApi } from "#shared/adapters/clerk-api.ts";
import { askInstance } from "./adapters/clerk/ask-instance.ts";
import { createInstanceRepository } from "./adapters/postgres/instance-repository.ts";
import { instanceMigrations } from "./adapters/postgres/migrations.ts";
import {
  type CheckClerkInstance,
  type CheckClerkInstanceDependencies,
  createCheckClerkInstanceUseCase,
} from "./application/use-cases/check-clerk-instance.ts";
import { type CheckKey, createCheckKeyUseCase } from "./application/use-cases/check-key.ts";
import { hasAdmittedSeveral, type Instances, withoutExamples } from "./domain/instances.ts";

export const instanceSchema: ModuleSchema = { migrations: instanceMigrations };

interface Dependencies extends Omit<CheckClerkInstanceDependencies, "instances"> {
  database: Database;
  clerk: ClerkApi | undefined;
}

export interface InstanceModule extends BuiltInModule {
  /** At start-up. If Clerk cannot be asked then, the first sync run asks. */
  rememberOwn(): Promise<void>;
  checkClerkInstance: CheckClerkInstance;
  checkKey: CheckKey;
  askKeyInstance(): Promise<string | undefined>;
  /** For a delivery that an earlier release admitted. */
  noteAdmitted(id: string): Promise<void>;
  describe(): Promise<Pick<Instances, "remembered" | "seen"> & { mixed: boolean }>;
}

/** Keeps a database to one Clerk instance. */
export function createInstanceModule({ database, clerk, ...ports }: Dependencies): InstanceModule {
  const instances = createInstanceRepository(database);

  return {
    async rememberOwn() {
      if (ports.configured) await instances.rememberConfigured(ports.configured);
      if (!clerk) return;
      // The key is taken to be the remembered instance's until Clerk says otherwise, which saves a request at each start.
      const remembered = ports.configured ?? (await instances.read()).remembered;
      if (remembered) return clerk.setInstanceId(remembered);
      const id = await askInstance(clerk).catch((error: unknown) =>
        logger.warn({ problem: describeError(error) }, "instance.unknown"),
      );
      if (id) await instances.rememberIfFirst(id);
    },
    checkClerkInstance: createCheckClerkInstanceUseCase({ instances, ...ports }),
    checkKey: createCheckKeyUseCase({ instances, askClerk: (signal) => askInstance(clerk, signal) }),
    askKeyInstance: () => askInstance(clerk),
    noteAdmitted: (id) => instances.noteSeen(id, true),
    async describe() {
      const known = await instances.read();
      return { remembered: known.remembered, seen: withoutExamples(known), mixed: hasAdmittedSeveral(known) };
    },
  };
}
