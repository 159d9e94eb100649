import type { DeliveryResponse } from "@rosterd/contracts/deliveries";
import { detectUtf16 } from "@rosterd/kernel";
import { SAMPLES } from "./samples/events.ts";
import { deliver, eventBody } from "./support/deliver.ts";
import { openFile } from "./support/files.ts";
import { report } from "./support/output.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

interface Options extends ServiceOptions {
  file?: string;
  id?: string;
}

const TYPES = Object.keys(SAMPLES).join(", ");

const EXPLANATIONS: Record<string, string> = {
  stale:
    "Nothing changed, because the mirror has a newer version of this record or the record was deleted. To send a new record, pass another id with --id.",
  ignored: "Rosterd recorded the delivery, but the event holds nothing that Rosterd mirrors.",
};

async function bodyOf(type: string | undefined, { file, id }: Options): Promise<string> {
  if (!type === !file) throw new Error(`Give either --file or one of these types: ${TYPES}.`);
  if (file) {
    const handle = await openFile(file);
    const bytes = await handle.readFile().finally(() => handle.close());
    try {
      const text = new TextDecoder(detectUtf16(bytes) ?? "utf-8", { fatal: true }).decode(bytes);
      JSON.parse(text);
      return text;
    } catch {
      throw new Error(`${file} is not JSON in UTF-8 or UTF-16.`);
    }
  }
  const sample = type && Object.hasOwn(SAMPLES, type) ? SAMPLES[type] : undefined;
  if (!type || !sample) throw new Error(`There is no sample of ${type}. Use --file, or one of: ${TYPES}.`);
  return eventBody(type, sample(id));
}

export const sendCommand = serviceCommand("send", "sign an event with the service's own secret, and post it")
  .argument("[type]", TYPES)
  .option("--file <path>", "send a saved payload instead")
  .option("--id <id>", "the sample's data.id, such as user_two")
  .action(async (type: string | undefined, options: Options) => {
    const body = await bodyOf(type, options);
    const service = connect(options);
    const { deliveryId, ...answer } = await deliver(service, body);

    // What became of it takes the admin token, which a sender need not have.
    const lookUp = async (): Promise<DeliveryResponse> => service.get(`/v1/deliveries/${deliveryId}`);
    const { status = "received", subjectId, error } = await lookUp().catch((): Partial<DeliveryResponse> => ({}));
    const explanation = error ?? EXPLANATIONS[status];
    report(options, { ...answer, deliveryId, status, subjectId, error }, [
      `Sent ${answer.eventType}${subjectId ? ` for ${subjectId}` : ""} as ${deliveryId}: ${status}.`,
      ...(explanation ? [explanation] : []),
    ]);
    if (status === "failed") process.exitCode = 1;
  });
