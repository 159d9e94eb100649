import {
  DoctorResponseSchema,
  HealthResponseSchema,
  type StatusResponse,
  StatusResponseSchema,
} from "@rosterd/contracts/system";
import { renderMetrics, UnavailableError } from "@rosterd/kernel";
import Type from "typebox";
import type { Routes } from "#shared/adapters/http.ts";
import type { Check } from "../../domain/diagnosis.ts";

interface Dependencies {
  /** Why the service should get no traffic, if there is a reason. */
  findUnreadiness(): Promise<string | undefined>;
  getStatus(): Promise<StatusResponse>;
  runChecks(): Promise<Check[]>;
}

const tags = ["System"];
const probe = { access: "public", unmetered: true, probe: true } as const;
const admin = { access: "admin" } as const;
const healthy = { tags, response: { 200: HealthResponseSchema } };
const OK = { status: "ok" } as const;

export function systemRoutes({ findUnreadiness, getStatus, runChecks }: Dependencies): Routes {
  return async (app) => {
    app.get(
      "/health",
      { config: probe, schema: { operationId: "getHealth", summary: "The process is alive", ...healthy } },
      async () => OK,
    );

    app.get(
      "/health/ready",
      {
        config: probe,
        schema: {
          operationId: "getReadiness",
          summary: "The database is usable and no shutdown has begun",
          ...healthy,
        },
      },
      async () => {
        const problem = await findUnreadiness();
        if (problem) throw new UnavailableError(problem);
        return OK;
      },
    );

    app.get(
      "/metrics",
      {
        config: admin,
        schema: {
          operationId: "getMetrics",
          summary: "Metrics in Prometheus's text format",
          tags,
          response: {
            200: {
              description: "The metrics of this Rosterd process.",
              content: { "text/plain": { schema: Type.String() } },
            },
          },
        },
      },
      async (_request, reply) => reply.type("text/plain; version=0.0.4; charset=utf-8").send(await renderMetrics()),
    );

    app.get(
      "/v1/status",
      {
        config: admin,
        schema: {
          operationId: "getStatus",
          summary: "Totals, recent deliveries and refusals",
          tags,
          response: { 200: StatusResponseSchema },
        },
      },
      getStatus,
    );

    app.get(
      "/v1/doctor",
      {
        config: admin,
        schema: {
          operationId: "runChecks",
          summary: "Check the set-up, with advice",
          tags,
          response: { 200: DoctorResponseSchema },
        },
      },
      async () => ({ checks: await runChecks() }),
    );
  };
}
