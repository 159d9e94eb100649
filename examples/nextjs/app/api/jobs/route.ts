import { hash, timingSafeEqual } from "node:crypto";
import { getRosterd } from "@/lib/rosterd";

const digest = (text: string): Buffer => hash("sha256", text, "buffer");

/** For the host's cron: subscribers, retries, sync runs and schedules wait for it. */
export async function GET(request: Request): Promise<Response> {
  const { CRON_SECRET } = process.env;
  const given = request.headers.get("authorization") ?? "";
  if (!CRON_SECRET || !timingSafeEqual(digest(given), digest(`Bearer ${CRON_SECRET}`)))
    return new Response(null, { status: 401 });
  return Response.json(await (await getRosterd()).runJobs({ maxSeconds: 20 }));
}
