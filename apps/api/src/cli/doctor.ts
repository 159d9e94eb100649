import type { DoctorResponse } from "@rosterd/contracts/system";
import { report, table } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const doctorCommand = serviceCommand("doctor", "check the set-up, and say what to do about each problem").action(
  async (options: ServiceOptions) => {
    const { checks } = await connect(options).get<DoctorResponse>("/v1/doctor");
    const rows = checks.flatMap(({ status, name, detail, advice }) => [
      [status, name, detail],
      ...(advice ? [["", "", advice]] : []),
    ]);
    report(options, { checks }, table(rows));
    if (checks.some(({ status }) => status === "fail")) process.exitCode = 1;
  },
);
