import type { EndWith } from "#shared/application/mirror.ts";
import type { UnitOfWork } from "#shared/application/ports.ts";
import { digestOf } from "#shared/domain/address.ts";
import type { Deletion } from "#shared/domain/merge.ts";
import type { ErasedAddresses } from "../ports/erased-addresses.port.ts";

/** Inside a unit of work that holds the user: removes what other modules have about them and their addresses. */
export type EraseTraces = (user: Deletion, addresses: string[]) => void;

export interface EraseTracesDependencies {
  erasedAddresses: ErasedAddresses;
  unitOfWork: UnitOfWork;
  /** Of every mirror. */
  endWith: EndWith;
  erasePayloads(user: { id: string; addresses: string[] }): void;
}

export function createEraseTracesUseCase({
  erasedAddresses,
  endWith,
  erasePayloads,
}: EraseTracesDependencies): EraseTraces {
  return ({ id, deletedAt, source }, addresses) => {
    endWith("user", { id, deletedAt, source });
    for (const digest of addresses.map(digestOf)) {
      erasedAddresses.note({ digest, userId: id });
      endWith("address", { id: digest, deletedAt, source });
    }
    erasePayloads({ id, addresses });
  };
}

/**
 * A delete learns the user's addresses only after it has taken its locks, so it misses an invitation that commits at
 * the same moment. This erases some addresses a second time, and tells how many.
 */
export async function sweepAddresses({
  erasedAddresses,
  unitOfWork,
  endWith,
}: EraseTracesDependencies): Promise<number> {
  const addresses = await erasedAddresses.listUnswept();
  if (addresses.length === 0) return 0;
  await unitOfWork([], async () => {
    for (const address of addresses) endWith("address", address);
  });
  await erasedAddresses.markSwept(addresses.map(({ id }) => id));
  return addresses.length;
}
