import { clerkMiddleware } from "@clerk/nextjs/server";

// This makes `auth()` work, and protects no route. If you add `auth.protect()`, leave /api/rosterd and
// /api/webhooks/clerk out of it: Rosterd checks their tokens and signatures itself.
export default clerkMiddleware();

export const config = { matcher: ["/((?!_next).*)"] };
