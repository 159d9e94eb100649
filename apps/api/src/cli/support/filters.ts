import { DELIVERY_STATUSES } from "@rosterd/contracts/deliveries";
import { type Command, Option } from "commander";

export interface FilterOptions {
  status?: string;
  type?: string;
  subject?: string;
  user?: string;
}

export interface PageOptions {
  limit?: string;
  cursor?: string;
}

export function withDeliveryFilter(command: Command): Command {
  return command
    .addOption(new Option("--status <status>", "only deliveries with this status").choices(DELIVERY_STATUSES))
    .option("--type <type>", "only deliveries of this event type")
    .option("--subject <id>", "only deliveries whose event has this data.id")
    .option("--user <id>", "only deliveries about this Clerk user");
}

export function deliveryFilter({ status, type, subject, user }: FilterOptions): Record<string, string | undefined> {
  return { status, type, subjectId: subject, userId: user };
}

export function withPaging(command: Command): Command {
  return command
    .option("--limit <count>", "how many to list, up to 100 (default: 20)")
    .option("--cursor <cursor>", "continue from the cursor that an earlier page printed");
}
