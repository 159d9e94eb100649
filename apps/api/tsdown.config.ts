import { defineConfig, type Rolldown } from "tsdown";
import manifest from "../../package.json" with { type: "json" };
import { collectLicenses } from "./bundling/licenses.ts";
import { readConsoleFiles } from "./src/modules/system/adapters/http/console-files.ts";

const CONSOLE_DIR = "../console/dist";

// What the root package lists is installed beside it, so a host shares it: Fastify, pg, pino, OpenTelemetry's API.
// Every other package goes into the bundle, and one that the source imports on demand gets a chunk of its own.
// Next.js is a peer with no range: with one, pnpm would install it in this workspace.
const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependenciesMeta });

function bundlingAllBut(names: string[]) {
  const outside = new RegExp(`^(${names.join("|")})(/|$)`);
  return { neverBundle: [outside], alwaysBundle: (id: string) => !outside.test(id), onlyBundle: false as const };
}

/** A host's build, such as a standalone Next.js server, copies the files that are imported and may miss any others. */
const embedConsole: Rolldown.Plugin = {
  name: "embed-console",
  load: {
    filter: { id: /console-files\.ts$/ },
    handler: () =>
      `export const readConsoleFiles = () => new Map(${JSON.stringify([...readConsoleFiles(CONSOLE_DIR)])});`,
  },
};

/** The gRPC exporters load their client through a `require` of their own making, which the bundler would not follow. */
const followGrpc: Rolldown.Plugin = {
  name: "follow-grpc",
  transform: {
    filter: { id: /otlp-grpc-exporter-base/ },
    handler: (code) => code.replaceAll('__require("@grpc/grpc-js")', 'require("@grpc/grpc-js")'),
  },
};

/** An augmentation of one of our source files names a module that users lack, which fails without `skipLibCheck`. */
const dropOwnAugmentations: Rolldown.Plugin = {
  name: "drop-own-augmentations",
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === "chunk") file.code = file.code.replace(/^declare module "#.*?^}\n/gms, "");
  },
};

const common = { platform: "node" as const, target: "node20" };
const library = {
  library: "src/library/index.ts",
  drizzle: "src/library/drizzle.ts",
  next: "src/library/next.ts",
  node: "src/library/node.ts",
  prisma: "src/library/prisma.ts",
};

export default defineConfig([
  {
    ...common,
    entry: { index: "src/index.ts", cli: "src/cli/main.ts", ...library },
    dts: false,
    // TypeBox is installed for its types only. Loading its hundreds of small files would be a quarter of a cold start.
    deps: bundlingAllBut(installed.filter((name) => name !== "typebox")),
    // Bundled CommonJS packages read __dirname.
    shims: true,
    plugins: [embedConsole, followGrpc, collectLicenses(`${CONSOLE_DIR}/.vite/license.md`)],
  },
  {
    ...common,
    entry: library,
    deps: { alwaysBundle: [/^@rosterd\//], neverBundle: [/^(?!@rosterd\/|src\/)[@a-z](?!:)/] },
    plugins: [dropOwnAugmentations],
    dts: { dtsOnly: true, tsconfig: "../../tsconfig.library.json" },
  },
]);
