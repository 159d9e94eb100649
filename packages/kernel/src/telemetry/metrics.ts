import { monitorEventLoopDelay } from "node:perf_hooks";
import { type Meter, metrics } from "@opentelemetry/api";

/** Create instruments inside factories: one made at import time, before telemetry starts, records nothing. */
export function meter(): Meter {
  return metrics.getMeter("rosterd");
}

export function observeProcess(): void {
  const resolutionMs = 20;
  const delay = monitorEventLoopDelay({ resolution: resolutionMs });
  delay.enable();
  meter()
    .createObservableGauge("nodejs.eventloop.delay.p99", { unit: "s", description: "Since the last collection" })
    .addCallback((gauge) => {
      gauge.observe(Math.max(0, delay.percentile(99) / 1e9 - resolutionMs / 1e3));
      delay.reset();
    });
  meter()
    .createObservableGauge("process.memory.usage", { unit: "By", description: "Resident memory" })
    .addCallback((gauge) => gauge.observe(process.memoryUsage.rss()));
}

let render = async (): Promise<string> => "";

export function setMetricsRenderer(renderer: typeof render): void {
  render = renderer;
}

/** All metrics in Prometheus's text format. None in a host's process, whose own OpenTelemetry gets them. */
export const renderMetrics = (): Promise<string> => render();
