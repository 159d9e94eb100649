import type { ModuleSchema } from "#shared/adapters/built-in-module.ts";

/** The rules of who may do what. They read the tables of organizations, roles and billing. */
export const accessSchema: ModuleSchema = { migrations: [] };
