/** Why a delivery was turned away, and what the operator can do about it. */
export const REFUSALS = {
  missing_body: "The request had no body. Check that no proxy in front of Rosterd drops it.",
  missing_headers:
    "The svix-id, svix-timestamp or svix-signature header was missing. It was not Clerk, or a proxy drops them.",
  bad_timestamp: "The signature's time is over five minutes off. Check this machine's clock.",
  wrong_signature:
    "No secret matches. Copy the endpoint's signing secret from Clerk's dashboard into CLERK_WEBHOOK_SIGNING_SECRET.",
  compressed_body: "Clerk signs the plain JSON, so turn off compression in the proxy or tunnel in front of Rosterd.",
  wrong_path:
    "A delivery came to a path that does not exist. The endpoint's path must be Rosterd's base path, if it has one, and then /webhooks/clerk/v1/events.",
  invalid_payload: "The body was signed but is not a Clerk event. Check for a transformation on the endpoint.",
  too_large: "The body was over 2 MiB, which Clerk never sends.",
  overloaded: "Too many deliveries were waiting. Clerk retries. If it goes on, check the database or add an instance.",
  shutting_down: "This instance was stopping. Clerk retries.",
  database_unavailable: "The database was away or too slow. Clerk retries. Check the database.",
} as const;

export type RefusalCause = keyof typeof REFUSALS;

export interface Refusal {
  at: string;
  cause: RefusalCause;
  advice: string;
}
