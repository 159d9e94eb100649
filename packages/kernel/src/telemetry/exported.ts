/** The SDK would export to localhost by default. Here a signal is exported only when a variable asks for it. */
export function isExported(signal: "TRACES" | "METRICS" | "LOGS"): boolean {
  const { env } = process;
  const exporter = env[`OTEL_${signal}_EXPORTER`]?.trim();
  if (exporter) return exporter !== "none";
  return Boolean(env.OTEL_EXPORTER_OTLP_ENDPOINT || env[`OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`]);
}
