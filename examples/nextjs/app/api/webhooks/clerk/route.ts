import { rosterd } from "@/lib/rosterd";

export const POST = rosterd.handleWebhook;
