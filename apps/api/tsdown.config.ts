import { defineConfig } from "tsdown";

// The workspace's own packages go into the bundle. All others stay outside, as dependencies of the root package.
const common = {
  platform: "node" as const,
  target: "node20",
  deps: { alwaysBundle: [/^@rosterd\//], neverBundle: [/^(?!@rosterd\/|src\/)[@a-z](?!:)/] },
};
const library = { library: "src/library/index.ts", drizzle: "src/library/drizzle.ts" };

export default defineConfig([
  {
    ...common,
    entry: { index: "src/index.ts", cli: "src/cli/main.ts", ...library },
    dts: false,
    // TypeBox is hundreds of small files, and loading them one by one is a quarter of a cold start.
    deps: { alwaysBundle: [/^@rosterd\//, /^typebox/], neverBundle: [/^(?!@rosterd\/|src\/|typebox)[@a-z](?!:)/] },
    copy: [{ from: "node_modules/typebox/license", to: "dist", rename: "typebox-license.txt" }],
  },
  { ...common, entry: library, dts: { dtsOnly: true, tsconfig: "../../tsconfig.library.json" } },
]);
