import { getRosterd } from "@/lib/rosterd";

export async function POST(request: Request): Promise<Response> {
  return (await getRosterd()).handleWebhook(request);
}
