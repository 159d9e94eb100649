const API = "^apps/api/src/";
// A module is the folder that holds the layers: "users", or "webhooks/clerk-webhooks".
const MODULE = `${API}modules/((?:webhooks/)?[^/]+)/`;
const KERNEL_ERRORS = "^packages/kernel/src/errors\\.ts$";
const BACKOFF = "^packages/database/src/backoff\\.ts$";
// An optional peer of the package, which is too heavy to install in the workspace.
const NEXT_JS = "^next/server\\.js$";

const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

/** @type {import("dependency-cruiser").IConfiguration} */
module.exports = {
  forbidden: [
    rule("no-cycles", "Not even through types.", {}, { circular: true }),
    rule(
      "no-unresolved",
      "An import that does not resolve escapes the other rules.",
      {},
      { couldNotResolve: true, pathNot: NEXT_JS },
    ),
    rule(
      "domain-is-pure",
      "The domain imports no framework, driver, SDK or outer layer.",
      { path: `${API}.*/domain/` },
      { pathNot: [`${API}.*/domain/`, KERNEL_ERRORS, BACKOFF, "^(node:)?(util|crypto)$"] },
    ),
    rule(
      "application-uses-ports",
      "A use case imports its domain and its ports.",
      { path: `${API}.*/application/` },
      { pathNot: [`${API}.*/(domain|application)/`, KERNEL_ERRORS, BACKOFF] },
    ),
    rule(
      "modules-are-private",
      "Declare a port, and let the root pass in the other module's use case.",
      { path: MODULE },
      { path: `${API}modules/`, pathNot: `${API}modules/$1/` },
    ),
    rule(
      "only-the-root-knows-modules",
      "Shared code stands on no module.",
      { path: API, pathNot: `${API}(modules/|composition\\.ts$|cli/|library/(module|links)\\.ts$)` },
      { path: `${API}modules/` },
    ),
    rule(
      "the-library-takes-only-types",
      "It names the modules' records for its users.",
      { path: `${API}library/module\\.ts$` },
      { path: `${API}modules/`, dependencyTypesNot: ["type-only"] },
    ),
    rule(
      "modules-are-handed-their-settings",
      "The root passes in the values that a module needs.",
      { path: `${API}(modules|shared)/` },
      { path: `${API}([^/]+\\.ts$|app/|config/|library/(?!kit\\.ts$))` },
    ),
    rule(
      "the-root-knows-only-compositions",
      "A module's composition.ts is its whole outside.",
      { path: `${API}(composition\\.ts$|cli/|library/links\\.ts$)` },
      { path: `${API}modules/`, pathNot: "/composition\\.ts$" },
    ),
    rule(
      "adapters-are-wired",
      "An adapter is handed what it needs.",
      { path: `${API}.*/adapters/` },
      { path: `${API}.*composition\\.ts$` },
    ),
    rule("packages-know-no-app", "Packages serve any application.", { path: "^packages/" }, { path: "^apps/" }),
    rule("the-kernel-stands-alone", "", { path: "^packages/kernel/" }, { path: "^packages/(?!kernel/)" }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default", "types"] },
  },
};
