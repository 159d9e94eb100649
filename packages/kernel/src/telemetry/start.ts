/** Starts OpenTelemetry and returns the function that flushes and stops it. Only a process of our own loads the SDK. */
export async function startTelemetry(serviceName: string): Promise<() => Promise<void>> {
  return (await import("./sdk.ts")).startSdk(serviceName);
}
