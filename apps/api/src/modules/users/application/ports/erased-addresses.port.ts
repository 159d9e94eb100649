import type { Deletion } from "#shared/domain/merge.ts";
import type { Mirrored } from "#shared/domain/records.ts";

/** The digests of erased users' addresses, by which a late event that names only an address is recognized. */
export interface ErasedAddresses {
  /** These two run inside a unit of work. The first gives the tombstone of the address's last user. */
  load(digest: string): Promise<Mirrored | undefined>;
  note(address: { digest: string; userId: string }): void;
  /** Some of those that have been erased only once so far, over a minute ago. */
  listUnswept(): Promise<Deletion[]>;
  markSwept(digests: string[]): Promise<void>;
  dropOld(): Promise<void>;
}
