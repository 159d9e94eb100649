import type { StatusResponse } from "@rosterd/contracts/system";
import { sampleCompany } from "./samples/company.ts";
import { deliver, eventBody } from "./support/deliver.ts";
import { report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const demoCommand = serviceCommand("demo", "fill an empty development database with a sample company").action(
  async (options: ServiceOptions) => {
    const service = connect(options);
    const { environment } = await service.get<StatusResponse>("/v1/status");
    if (environment === "production")
      throw new Error(
        "The service runs in production, so the sample company was not added. Use a development service.",
      );
    // Not the status's totals, which may be a few seconds old. The user of a first `rosterd send` is a sample too.
    for (const list of ["users", "organizations"]) {
      const { items } = await service.get<{ items: { id: string; identityProviderUserId?: string }[] }>(`/v1/${list}`);
      if (items.some(({ id, identityProviderUserId = id }) => !/^(user|org)_sample$/.test(identityProviderUserId))) {
        throw new Error(
          `The database has ${list} already, and the demo needs an empty one. Start the service with another DATA_DIR or DATABASE_URL.`,
        );
      }
    }
    const events = sampleCompany();
    for (const [type, data] of events) await deliver(service, eventBody(type, data));
    report(options, { sent: events.length }, [
      `Sent ${events.length} events about a sample company. Look at it with "rosterd console".`,
    ]);
  },
);
