/** A role of a data API, and the tables and views of Rosterd's that it has the right to read. */
export interface Exposure {
  role: string;
  relations: string[];
}

const NAMED = 5;

export function describeExposures(exposures: Exposure[]): { detail: string; advice: string } {
  const sentences = exposures.map(({ role, relations }) => {
    const more = relations.length > NAMED ? ` and ${relations.length - NAMED} more` : "";
    return `The role ${role} can read ${relations.slice(0, NAMED).join(", ")}${more}.`;
  });
  return {
    detail: `${sentences.join(" ")} The views entitlements and member_permissions run with their owner's rights, and so skip row-level security.`,
    advice:
      'Revoke these rights, or any user of your data API may read other people\'s data. Policies need only the functions that "rosterd rls --role <role>" grants.',
  };
}
