import type { Entry } from "../../domain/entry.ts";

export interface EntryPage {
  items: Entry[];
  nextCursor?: string;
  hasMore: boolean;
}

/** `userId` is Rosterd's id, usr_... */
export interface EntryRepository {
  add(userId: string, title: string): Promise<Entry>;
  list(userId: string, page: { limit?: number; cursor?: string }): Promise<EntryPage>;
  removeAll(userId: string): Promise<void>;
}
