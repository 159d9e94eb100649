import { defineConfig } from "vite";

// Nothing is inlined: the console's CSP admits files from its own origin only.
export default defineConfig({ base: "/console/", build: { assetsInlineLimit: 0 } });
