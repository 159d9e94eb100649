import { defineConfig } from "vitepress";

const section = (text: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([link, text]) => ({ text, link: `/${link}` })),
});

export default defineConfig({
  title: "Rosterd",
  description: "Clerk's users, organizations, billing and the rest, correct in your PostgreSQL.",
  themeConfig: {
    search: { provider: "local" },
    sidebar: [
      section("Start", {
        "": "Getting started",
        "replace-your-handler": "Replace your webhook handler",
        nextjs: "Next.js",
        express: "Express",
        "connecting-clerk": "Connecting Clerk",
        guarantees: "Guarantees and limits",
      }),
      section("Modules", {
        webhooks: "Webhooks",
        users: "Users",
        links: "Linked tables",
        organizations: "Organizations",
        roles: "Roles and permissions",
        billing: "Billing",
        "directory-groups": "Directory groups",
        auth: "Auth",
        "row-level-security": "Row-level security",
        sync: "Sync and import",
        events: "Events and SQS",
        changes: "The change feed",
      }),
      section("Extend", {
        library: "The library",
        "adding-a-module": "Adding a module",
        architecture: "Architecture",
        contracts: "Contracts and types",
        errors: "Error handling",
      }),
      section("Operate", {
        deploying: "Deploying",
        upgrading: "Upgrading",
        database: "The database",
        observability: "Logging and tracing",
        runbook: "Runbook",
        performance: "Performance",
      }),
      section("Reference", {
        configuration: "Configuration",
        cli: "Command line",
        api: "HTTP API",
        tables: "SQL tables",
      }),
    ],
  },
});
