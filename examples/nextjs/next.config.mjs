export default {
  // Next.js is to load Rosterd from node_modules, once for the whole process, and not to bundle it.
  serverExternalPackages: ["rosterd"],
  // Only for a container. Leave it out on Vercel.
  output: "standalone",
};
