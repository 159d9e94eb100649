/** Why a delivery was turned away, and what the operator can do about it. */
export const REFUSALS = {
  missing_body: "The request had no body. Check that no proxy in front of Rosterd drops it.",
  missing_headers:
    "The svix-id, svix-timestamp or svix-signature header was missing. If the request came from Clerk, check that no proxy in front of Rosterd drops these headers.",
  bad_timestamp:
    "The request was signed more than five minutes before or after this machine's time. Check this machine's clock.",
  wrong_signature:
    "The signature does not match Rosterd's signing secret. Copy the Clerk webhook's signing secret from Clerk's dashboard into CLERK_WEBHOOK_SIGNING_SECRET, and restart Rosterd.",
  compressed_body: "Clerk signs the plain JSON, so turn off compression in the proxy or tunnel in front of Rosterd.",
  wrong_path:
    "A delivery came to a path that does not exist. In Clerk's dashboard, make the Clerk webhook's URL end in /webhooks/clerk/v1/events. If Rosterd has a base path, put the base path before that.",
  invalid_payload:
    "The body was signed but is not a Clerk event. In Clerk's dashboard, turn off any transformation on the Clerk webhook.",
  too_large: "The body was over 2 MiB. Clerk never sends that much, so check what else is posting to this URL.",
  overloaded:
    "Too many deliveries were waiting, and Clerk will send this one again. If this keeps happening, check the database's load or run another Rosterd process.",
  shutting_down:
    "This Rosterd process was stopping. You need not do anything, because Clerk will send the delivery again.",
  database_unavailable:
    "The database was unreachable or too slow. Check the database. Clerk will send the delivery again.",
} as const;

export type RefusalCause = keyof typeof REFUSALS;

export interface Refusal {
  at: string;
  cause: RefusalCause;
  advice: string;
}
