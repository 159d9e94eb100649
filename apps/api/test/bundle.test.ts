import { once } from "node:events";
import { createServer } from "node:http2";
import { afterEach, expect, it } from "vitest";
import { userCreated } from "./support/events.ts";
import { killAll, startService } from "./support/service.ts";
import { anyStorage } from "./support/storage.ts";

afterEach(killAll);

// The other bundled parts are run from the bundle by the tests of their own settings.
it("exports traces, metrics and logs over gRPC from the bundle", async () => {
  const called = new Set();
  const collector = createServer().on("stream", (stream, headers) => {
    stream.on("error", () => {}).resume();
    stream.on("end", () => {
      called.add(/collector\.(\w+)\./.exec(headers[":path"])[1]);
      stream.respond({ ":status": 200, "content-type": "application/grpc" }, { waitForTrailers: true });
      stream.on("wantTrailers", () => stream.sendTrailers({ "grpc-status": "0" })).end(Buffer.alloc(5));
    });
  });
  await once(collector.listen(0, "127.0.0.1"), "listening");
  try {
    const service = await startService({
      ...(await anyStorage()).env,
      OTEL_EXPORTER_OTLP_PROTOCOL: "grpc",
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
      OTEL_METRIC_EXPORT_INTERVAL: "1000",
      OTEL_BSP_SCHEDULE_DELAY: "100",
    });
    await service.feed(userCreated("user_1"));
    await expect.poll(() => [...called].sort()).toEqual(["logs", "metrics", "trace"]);
    expect(await service.stop()).toBe(0);
  } finally {
    collector.close();
  }
});
