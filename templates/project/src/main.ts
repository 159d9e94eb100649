import { serve } from "rosterd";

await serve({
  modules: [
    // new:module adds modules above this line.
  ],
});
