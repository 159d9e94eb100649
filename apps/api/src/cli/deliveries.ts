import type { DeliveryDetailResponse, DeliveryResponse } from "@rosterd/contracts/deliveries";
import {
  deliveryFilter,
  type FilterOptions,
  type PageOptions,
  withDeliveryFilter,
  withPaging,
} from "./support/filters.ts";
import { listing, report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const deliveriesCommand = withPaging(
  withDeliveryFilter(serviceCommand("deliveries", "list deliveries, or show one")),
)
  .argument("[id]", "the id of a delivery (its svix-id header)")
  .action(async (id: string | undefined, options: ServiceOptions & FilterOptions & PageOptions) => {
    const service = connect(options);
    if (id) {
      const delivery = await service.get<DeliveryDetailResponse>(`/v1/deliveries/${encodeURIComponent(id)}`);
      return report(options, delivery, JSON.stringify(delivery, null, 2).split("\n"));
    }
    const query = { ...deliveryFilter(options), limit: options.limit, cursor: options.cursor };
    const page = await service.get<{ items: DeliveryResponse[] }>("/v1/deliveries", query);
    const heads = ["RECEIVED", "ID", "TYPE", "SUBJECT", "STATUS", "ERROR"];
    report(
      options,
      page,
      listing(page, heads, (d) => [d.receivedAt, d.id, d.type, d.subjectId, d.status, d.error]),
    );
  });
