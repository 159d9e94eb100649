import { createHash } from "node:crypto";
import { standIn } from "./loopback.ts";

/** SQS on loopback. While `sqs.isHung`, it answers nothing. */
export async function startSqs(name = "queue") {
  const digest = (body) => createHash("md5").update(JSON.parse(body).MessageBody).digest("hex");
  const sqs = await standIn(({ body }) =>
    sqs.isHung ? undefined : [200, { MessageId: "1", MD5OfMessageBody: digest(body) }],
  );
  const env = {
    SQS_QUEUE_URL: `${sqs.url}/1/${name}`,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "test",
    AWS_SECRET_ACCESS_KEY: "test",
  };
  return Object.assign(sqs, { env, isHung: false });
}
