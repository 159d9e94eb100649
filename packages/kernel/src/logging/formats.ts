import type { Level } from "pino";
import type { LogSettings } from "../env/kernel-settings.ts";

export type Format = (line: string) => string;

const SEVERITIES: Record<Level, string> = {
  trace: "DEBUG",
  debug: "DEBUG",
  info: "INFO",
  warn: "WARNING",
  error: "ERROR",
  fatal: "CRITICAL",
};

/** Google Cloud's structured logging. Error Reporting picks up a line that has `stack_trace`. */
export function gcpFormat(project: string | undefined): Format {
  return (line) => {
    const { level, msg, severity: _severity, message: _message, ...fields } = JSON.parse(line);
    return `${JSON.stringify({
      severity: SEVERITIES[level as Level],
      message: msg,
      ...fields,
      ...(_severity !== undefined && { _severity }),
      ...(_message !== undefined && { _message }),
      stack_trace: (fields.err ?? fields.error)?.stack,
      "logging.googleapis.com/trace": project ? `projects/${project}/traces/${fields.trace_id}` : fields.trace_id,
      "logging.googleapis.com/spanId": fields.span_id,
    })}\n`;
  };
}

/** For standard output. Undefined leaves the line as it is. */
export async function formatFor(
  { LOG_FORMAT, GOOGLE_CLOUD_PROJECT }: LogSettings,
  usual: "json" | "pretty",
): Promise<Format | undefined> {
  if (LOG_FORMAT === "gcp") return gcpFormat(GOOGLE_CLOUD_PROJECT);
  if ((LOG_FORMAT ?? usual) === "json") return undefined;
  return (await import("pino-pretty")).prettyFactory({
    singleLine: true,
    ignore: "pid,hostname,type,service,version,env",
  });
}
