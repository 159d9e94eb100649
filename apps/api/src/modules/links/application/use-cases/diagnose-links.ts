import { BadRequestError } from "@rosterd/kernel/errors";
import type { LinkStore, ProblemStore, StoredLink } from "../ports/stores.port.ts";
import type { CheckLink } from "./check-link.ts";

interface Finding {
  name: string;
  status: "ok" | "warn" | "fail";
  detail: string;
  advice?: string;
}

interface Dependencies {
  links: LinkStore;
  problems: ProblemStore;
  checkLink: CheckLink;
}

/** One line of the doctor's report for each link. It checks the table again, with the rights of the service's own role. */
export function createDiagnoseLinksUseCase({ links, problems, checkLink }: Dependencies): () => Promise<Finding[]> {
  async function diagnose({ link, caughtUpTo, problems: count }: StoredLink): Promise<Omit<Finding, "name">> {
    const [first] = (await problems.list({ table: link.table, limit: 1 })).items;
    const cause = first?.constraint ?? first?.column;
    const refused =
      first &&
      `${link.table} has refused ${count} ${count === 1 ? "row" : "rows"}, such as ${first.clerkId}${cause ? ` (${cause})` : ""}. ${first.reason}`;
    try {
      await checkLink(link);
    } catch (error) {
      if (!(error instanceof BadRequestError)) throw error;
      const advice = 'Fix the table, or apply a link that fits it with "rosterd link --file <file> --apply".';
      return { status: "fail", detail: [error.message, refused].filter(Boolean).join(" "), advice };
    }
    if (refused) {
      return {
        status: "warn",
        detail: refused,
        advice:
          'Run "rosterd links" to see the refused rows, and remove the cause. Rosterd retries them automatically.',
      };
    }
    const state = caughtUpTo === null ? "" : " Its existing rows are still being brought into step.";
    return { status: "ok", detail: `${link.table} follows ${link.kind}.${state}` };
  }

  return async () => {
    const findings: Finding[] = [];
    for (const stored of await links.list())
      findings.push({ name: `Link ${stored.link.table}`, ...(await diagnose(stored)) });
    return findings;
  };
}
