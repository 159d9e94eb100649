import type { SqsSettings } from "./env/kernel-settings.ts";
import { logger } from "./logging/logger.ts";
import { captureTrace } from "./telemetry/spans.ts";
import { withinTimeLimit } from "./time-limit.ts";

// The SDK sets no limit of its own. This one covers its retries and its search for credentials too.
const TIMEOUT_MS = 10_000;

export interface SqsMessage {
  body: unknown;
  attributes: Record<string, string>;
  /** These two are sent to FIFO queues only. */
  groupId: string;
  deduplicationId: string;
}

export interface SqsQueue {
  send(message: SqsMessage, signal?: AbortSignal): Promise<void>;
}

/** Undefined when SQS is off, or only half configured, which is warned about. */
export async function createSqsQueue(settings: SqsSettings): Promise<SqsQueue | undefined> {
  const { SQS_QUEUE_URL: url, AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = settings;
  const off = (why: string): undefined => void logger.warn(`SQS forwarding is off: ${why}.`);
  if (!accessKeyId !== !secretAccessKey) return off("set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither");
  if (!url) return accessKeyId ? off("AWS credentials are set, but SQS_QUEUE_URL is not") : undefined;
  if (!/^https?:/.test(url) || !URL.canParse(url)) return off("SQS_QUEUE_URL is not an http(s) URL");
  const region = settings.AWS_REGION ?? /^https:\/\/sqs\.([\w-]+)\.amazonaws\./.exec(url)?.[1];
  if (!region) return off("SQS_QUEUE_URL is set, but AWS_REGION is not");

  const { SQSClient, SendMessageCommand } = await import("@aws-sdk/client-sqs");
  const client = new SQSClient({
    region,
    endpoint: new URL(url).origin,
    credentials:
      accessKeyId && secretAccessKey
        ? { accessKeyId, secretAccessKey, sessionToken: settings.AWS_SESSION_TOKEN }
        : undefined,
  });
  return {
    async send({ body, attributes, groupId, deduplicationId }, signal) {
      const strings = Object.entries({ ...attributes, ...captureTrace() });
      const command = new SendMessageCommand({
        QueueUrl: url,
        // SQS refuses these two code points as they are, and a user can put them in a name.
        MessageBody: JSON.stringify(body).replaceAll("\uFFFE", "\\ufffe").replaceAll("\uFFFF", "\\uffff"),
        MessageAttributes: Object.fromEntries(strings.map(([k, v]) => [k, { DataType: "String", StringValue: v }])),
        ...(url.endsWith(".fifo") && { MessageGroupId: groupId, MessageDeduplicationId: deduplicationId }),
      });
      await withinTimeLimit(TIMEOUT_MS, "SQS did not answer within 10 s", signal, (abortSignal) =>
        client.send(command, { abortSignal }),
      );
    },
  };
}
