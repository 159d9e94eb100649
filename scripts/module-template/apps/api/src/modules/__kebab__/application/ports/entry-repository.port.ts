import type { Page, PageRequest } from "../../../../shared/application/ports.ts";
import type { Entry } from "../../domain/entry.ts";

/** `userId` is Rosterd's id, usr_... */
export interface EntryRepository {
  add(userId: string, title: string): Promise<Entry>;
  list(userId: string, page: PageRequest): Promise<Page<Entry>>;
  removeAll(userId: string): Promise<void>;
}
