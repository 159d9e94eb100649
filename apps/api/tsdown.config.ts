import { defineConfig } from "tsdown";

// The workspace's own packages go into the bundle. All others stay outside, as dependencies of the root package.
export default defineConfig({
  entry: { index: "src/index.ts", cli: "src/cli/main.ts" },
  platform: "node",
  target: "node20",
  dts: false,
  deps: { alwaysBundle: [/^@rosterd\//], neverBundle: [/^(?!@rosterd\/)[@a-z](?!:)/] },
});
