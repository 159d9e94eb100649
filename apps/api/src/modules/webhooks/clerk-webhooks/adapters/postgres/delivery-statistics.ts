import { DELIVERY_STATUSES } from "@rosterd/contracts/constants";
import type { Queryable } from "@rosterd/database";
import type { DeliveryStatus } from "../../domain/delivery.ts";

export interface DeliveryStatistics {
  countFailed(): Promise<number>;
  /** The last 24 hours, oldest first. */
  countByHour(): Promise<({ hour: string } & Record<DeliveryStatus, number>)[]>;
  /** The lag is the median, over the last 100 deliveries, from Clerk's timestamp to their arrival. */
  latest(): Promise<{ lastDeliveryAt: string | null; lagMs: number | null }>;
}

const BY_STATUS = DELIVERY_STATUSES.map(
  (status) => `count(*) filter (where status = '${status}')::int as ${status}`,
).join(", ");

export function createDeliveryStatistics(database: Queryable): DeliveryStatistics {
  const one = async <Row>(text: string): Promise<Row> => (await database.query<Row>(text))[0] as Row;
  return {
    countFailed: async () =>
      (await one<{ count: number }>("select count(*)::int from rosterd.deliveries where status = 'failed'")).count,
    countByHour: () =>
      database.query(`
        select hour, counts.*
        from generate_series(date_trunc('hour', now()) - interval '23 hours', now(), interval '1 hour') hour,
        lateral (
          select ${BY_STATUS} from rosterd.deliveries where received_at >= hour and received_at < hour + interval '1 hour'
        ) counts
        order by hour`),
    latest: () =>
      one(`
        select max(received_at) as "lastDeliveryAt",
               round(percentile_cont(0.5) within group (order by extract(epoch from received_at - occurred_at)) * 1000) as "lagMs"
        from (select received_at, occurred_at from rosterd.deliveries order by received_at desc limit 100) latest`),
  };
}
