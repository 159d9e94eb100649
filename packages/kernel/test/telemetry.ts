// Telemetry can be started only once in a process, and test files share processes. So they all import this file.
import { startTelemetry } from "../src/index.ts";

process.env.OTEL_SDK_DISABLED = "true";
await startTelemetry("test");
