import { type ClerkApi, isRefusal } from "#shared/adapters/clerk-api.ts";
import { idOf, objectOf } from "#shared/domain/clerk-json.ts";

const TIMEOUT_MS = 3000;

/** The secret key's instance, or undefined if Clerk does not say. Without a signal it is one short attempt. */
export async function askInstance(clerk: ClerkApi | undefined, signal?: AbortSignal): Promise<string | undefined> {
  try {
    const reply = await (signal ? clerk?.get("/instance", signal) : clerk?.getOnce("/instance", TIMEOUT_MS));
    const id = idOf(objectOf(reply?.body).id) ?? undefined;
    if (id) clerk?.setInstanceId(id);
    return id;
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
