import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http2";
import { join } from "node:path";
import { afterEach, expect, it, onTestFinished } from "vitest";
import { userCreated } from "./support/events.ts";
import { killAll, startService } from "./support/service.ts";
import { startSqs } from "./support/sqs.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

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

it("forwards to SQS from the bundle, with credentials that the AWS client finds in a file", async () => {
  const sqs = await startSqs();
  onTestFinished(sqs.close);
  const credentials = join(scratchFolder(), "credentials");
  writeFileSync(credentials, "[default]\naws_access_key_id = from-file\naws_secret_access_key = test\n");
  const service = await startService({
    ...(await anyStorage()).env,
    ...sqs.env,
    AWS_ACCESS_KEY_ID: undefined,
    AWS_SECRET_ACCESS_KEY: undefined,
    AWS_SHARED_CREDENTIALS_FILE: credentials,
    AWS_EC2_METADATA_DISABLED: "true",
  });
  await service.feed(userCreated("user_1"));
  await expect.poll(() => sqs.requests[0]?.headers.authorization).toContain("Credential=from-file/");
});
