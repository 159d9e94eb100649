import { DiagLogLevel, diag } from "@opentelemetry/api";
import { PrometheusExporter, PrometheusSerializer } from "@opentelemetry/exporter-prometheus";
import { ConsoleMetricExporter, type IMetricReader, PeriodicExportingMetricReader } from "@opentelemetry/sdk-metrics";
import { NodeSDK } from "@opentelemetry/sdk-node";
import { AlwaysOffSampler, NoopSpanProcessor, ParentBasedSampler } from "@opentelemetry/sdk-trace";
import { logger } from "../logging/logger.ts";
import { setProcessSpan } from "./context.ts";
import { isExported } from "./exported.ts";
import { observeProcess, setMetricsRenderer } from "./metrics.ts";
import { tracer } from "./spans.ts";

const env = process.env;

// Handing the SDK the Prometheus reader turns off its own reading of the metrics variables.
async function pushReaders(): Promise<IMetricReader[]> {
  const wanted = isExported("METRICS") ? env.OTEL_METRICS_EXPORTER || "otlp" : "";
  if (!/otlp|console/.test(wanted)) return [];
  const protocol = env.OTEL_EXPORTER_OTLP_METRICS_PROTOCOL || env.OTEL_EXPORTER_OTLP_PROTOCOL;
  const { OTLPMetricExporter } = await (protocol === "grpc"
    ? import("@opentelemetry/exporter-metrics-otlp-grpc")
    : protocol === "http/json"
      ? import("@opentelemetry/exporter-metrics-otlp-http")
      : import("@opentelemetry/exporter-metrics-otlp-proto"));
  const exporter = wanted.includes("otlp") ? new OTLPMetricExporter() : new ConsoleMetricExporter();
  const exportIntervalMillis = Number(env.OTEL_METRIC_EXPORT_INTERVAL) || 60_000;
  const exportTimeoutMillis = Math.min(Number(env.OTEL_METRIC_EXPORT_TIMEOUT) || 30_000, exportIntervalMillis);
  return [new PeriodicExportingMetricReader({ exporter, exportIntervalMillis, exportTimeoutMillis })];
}

// At most once a minute, or a failed log export would feed itself.
function logSdkProblems(): void {
  let lastAt = 0;
  const report = (problem: string): void => {
    if (Date.now() - lastAt < 60_000) return;
    lastAt = Date.now();
    logger.warn({ problem: String(problem).slice(0, 500) }, "telemetry.problem");
  };
  diag.setLogger(
    { error: report, warn: report, info: report, debug: report, verbose: report },
    { logLevel: DiagLogLevel.WARN, suppressOverrideMessage: true },
  );
}

export async function startSdk(serviceName: string): Promise<() => Promise<void>> {
  // Log lines need real ids whatever is set, so "disabled" means that nothing is exported.
  if (env.OTEL_SDK_DISABLED?.toLowerCase() === "true") {
    for (const signal of ["TRACES", "METRICS", "LOGS"]) env[`OTEL_${signal}_EXPORTER`] = "none";
    delete env.OTEL_SDK_DISABLED;
  }
  const prometheus = new PrometheusExporter({ preventServerStart: true });
  const sdk = new NodeSDK({
    serviceName:
      env.OTEL_SERVICE_NAME || env.OTEL_RESOURCE_ATTRIBUTES?.includes("service.name=") ? undefined : serviceName,
    // A shared commit links to each of its requests, which can be more than the default of 128.
    spanLimits: { linkCountLimit: Number(env.OTEL_SPAN_LINK_COUNT_LIMIT) || 256 },
    metricReaders: [prometheus, ...(await pushReaders())],
    ...(!isExported("LOGS") && { logRecordProcessors: [] }),
    // With nobody to read them, spans get their ids but record nothing.
    ...(!isExported("TRACES") && {
      spanProcessors: [new NoopSpanProcessor()],
      sampler: new ParentBasedSampler({ root: new AlwaysOffSampler() }),
    }),
  });
  logSdkProblems();
  sdk.start();
  observeProcess();
  // No prefix, timestamps, resource labels, target_info or scope labels.
  const serializer = new PrometheusSerializer("", false, undefined, true, true);
  setMetricsRenderer(async () => serializer.serialize((await prometheus.collect()).resourceMetrics));
  const processSpan = tracer.startSpan("process");
  setProcessSpan(processSpan);
  return () => {
    processSpan.end();
    return sdk.shutdown();
  };
}
