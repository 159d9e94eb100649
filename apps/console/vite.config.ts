import { defineConfig } from "vite";

// Nothing is inlined: the console's CSP admits files from its own origin only.
// The server turns the page's relative addresses into ones under its base path.
export default defineConfig({ base: "./", build: { assetsInlineLimit: 0, license: true } });
