import { areEqual } from "../../domain/link.ts";
import { readLink, refuseLink } from "../../domain/read-link.ts";
import type { CheckedLink, LinkStore } from "../ports/stores.port.ts";
import type { CatchUp } from "./apply-link.ts";
import type { CheckLink } from "./check-link.ts";

/** Stores the links of a program that differ from the stored ones. It removes none, since the command line may have made them. */
export type DeclareLinks = (declared: readonly unknown[]) => Promise<void>;

interface Dependencies {
  links: LinkStore;
  checkLink: CheckLink;
  catchUp: CatchUp;
}

/** Enough for a small table. A job goes on with a large one. */
const START_UP_MS = 1000;

export function createDeclareLinksUseCase({ links, checkLink, catchUp }: Dependencies): DeclareLinks {
  return async (declared) => {
    const wanted = declared.map(readLink);
    const twice = wanted.find(({ table }, index) => wanted.findIndex((other) => other.table === table) !== index);
    if (twice) refuseLink(twice.table, ["The table is declared twice."]);

    const stored = await links.list();
    const changed: CheckedLink[] = [];
    for (const link of wanted)
      if (!stored.some((each) => areEqual(each.link, link))) changed.push(await checkLink(link));

    const signal = AbortSignal.timeout(START_UP_MS);
    for (const checked of changed) {
      await links.save(checked);
      await catchUp(checked, { signal });
    }
  };
}
