import { defineConfig } from "vitest/config";

const TESTS = "apps/api/test";

// These files start many processes or fill large tables, so they run with the slow suites and not in `npm test`.
const ALSO_IN_FAULTS = [`${TESTS}/start-up.test.ts`, `${TESTS}/query-plans.test.ts`];
const ALSO_IN_RELEASE = [`${TESTS}/cli.test.ts`];

const withDatabases = {
  globalSetup: `${TESTS}/support/global-setup.ts`,
  expect: { poll: { timeout: 30_000 } },
};

const slowSuite = (name: string, otherFiles: string[]) => ({
  test: {
    ...withDatabases,
    name,
    include: [`${TESTS}/${name}/*.test.ts`, ...otherFiles],
    testTimeout: 900_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});

export default defineConfig({
  test: {
    // Tests spend much of their time waiting for a database or a timer, so four workers suit even two cores.
    maxWorkers: 4,
    projects: [
      {
        test: { name: "unit", include: ["{apps,packages}/*/test/unit/*.test.ts"], isolate: false, testTimeout: 90_000 },
      },
      {
        test: {
          ...withDatabases,
          name: "main",
          include: ["{apps,packages}/*/test/*.test.ts"],
          exclude: [...ALSO_IN_FAULTS, ...ALSO_IN_RELEASE],
          testTimeout: 90_000,
          hookTimeout: 90_000,
          // A worker loads the application once, and runs many files. The set-up file cleans up between them.
          isolate: false,
          setupFiles: `${TESTS}/support/between-files.ts`,
        },
      },
      slowSuite("faults", ALSO_IN_FAULTS),
      slowSuite("release", ALSO_IN_RELEASE),
    ],
  },
});
