/** As much of Next.js as `rosterd/next` uses. Both are missing before version 15.1. */
declare module "next/server.js" {
  export const after: ((work: () => Promise<void>) => void) | undefined;
  export const connection: (() => Promise<void>) | undefined;
}
