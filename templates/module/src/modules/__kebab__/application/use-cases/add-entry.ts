import { checkedTitle, type Entry } from "../../domain/entry.ts";
import type { EntryRepository } from "../ports/entry-repository.port.ts";

export type AddEntry = (command: { userId: string; title: string }) => Promise<Entry>;

export function createAddEntryUseCase({ entries }: { entries: EntryRepository }): AddEntry {
  return async ({ userId, title }) => entries.add(userId, checkedTitle(title));
}
