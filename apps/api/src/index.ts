import { serve } from "#library/index.ts";

await serve();
