import type { DeliveryResponse, ReplayResponse } from "@rosterd/contracts/deliveries";
import { deliveryFilter, type FilterOptions, withDeliveryFilter } from "./support/filters.ts";
import { report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const replayCommand = withDeliveryFilter(
  serviceCommand("replay", "apply one stored delivery again, or all that match"),
)
  .argument("[id]", "the id of a delivery (its svix-id header)")
  .action(async (id: string | undefined, options: ServiceOptions & FilterOptions) => {
    const filter = deliveryFilter(options);
    if (Boolean(id) === Object.values(filter).some(Boolean)) {
      throw new Error("Give either a delivery's id or a filter, such as --status failed.");
    }
    const service = connect(options);
    if (id) {
      const delivery = await service.post<DeliveryResponse>(`/v1/deliveries/${encodeURIComponent(id)}/replay`);
      report(options, delivery, [`${delivery.id}: ${delivery.status}. ${delivery.error ?? ""}`.trim()]);
      if (delivery.status === "failed") process.exitCode = 1;
    } else {
      const counts = await service.post<ReplayResponse>("/v1/deliveries/replay", filter);
      const { replayed, applied, stale, ignored, failed } = counts;
      report(options, counts, [
        `Replayed ${replayed}: ${applied} applied, ${stale} stale, ${ignored} ignored, ${failed} failed.`,
      ]);
      if (failed > 0) process.exitCode = 1;
    }
  });
