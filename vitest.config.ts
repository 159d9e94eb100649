import { defineConfig } from "vitest/config";

const patience = { testTimeout: 90_000, hookTimeout: 90_000, expect: { poll: { timeout: 30_000 } } };
const slow = (name: string) => ({
  test: {
    ...patience,
    name,
    include: [`apps/api/test/${name}/*.test.ts`],
    testTimeout: 900_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: "unit", include: ["{apps,packages}/*/test/unit/*.test.ts"], isolate: false } },
      {
        test: {
          ...patience,
          name: "main",
          include: ["{apps,packages}/*/test/*.test.ts"],
          globalSetup: "apps/api/test/support/global-setup.ts",
        },
      },
      slow("faults"),
      slow("release"),
    ],
  },
});
