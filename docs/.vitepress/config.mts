import { defineConfig } from "vitepress";

const section = (text: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([link, text]) => ({ text, link: `/${link}` })),
});

export default defineConfig({
  title: "Rosterd",
  description: "A correct copy of your Clerk users, organizations, roles and billing, in your own PostgreSQL.",
  // The formatter would break front matter, so this page gets its own here.
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === "columns.md") Object.assign(frontmatter, { pageClass: "column-reference", outline: [2, 3] });
  },
  themeConfig: {
    search: { provider: "local" },
    sidebar: [
      { text: "What Rosterd is for", link: "/" },
      section("Quick starts", { nextjs: "Next.js", express: "Express", service: "A service" }),
      {
        text: "Guides",
        items: [
          section("Set up", {
            "connecting-clerk": "Connecting Clerk",
            "replace-your-handler": "Replace your webhook handler",
            links: "Linked tables",
            sync: "Sync and import",
          }),
          section("Read the data", {
            tables: "SQL tables",
            users: "Users",
            organizations: "Organizations",
            billing: "Billing",
            "directory-groups": "Directory groups",
          }),
          section("Control access", {
            auth: "Auth",
            roles: "Roles and permissions",
            "row-level-security": "Row-level security",
          }),
          section("Build on it", {
            events: "Events and SQS",
            changes: "The change feed",
            "adding-a-module": "Adding a module",
          }),
          section("Run in production", {
            deploying: "Deploying",
            database: "The database",
            observability: "Logging and tracing",
            upgrading: "Upgrading",
            runbook: "Runbook",
          }),
        ],
      },
      section("How it works", {
        guarantees: "Guarantees and limits",
        webhooks: "Webhooks",
        architecture: "Architecture",
        performance: "Performance",
      }),
      section("Reference", {
        configuration: "Configuration",
        cli: "Command line",
        library: "The library",
        api: "HTTP API",
        columns: "Tables and columns",
        contracts: "Contracts and types",
        errors: "Error handling",
        glossary: "Glossary",
      }),
    ],
  },
});
