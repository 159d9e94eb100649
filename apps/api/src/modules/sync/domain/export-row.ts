import { IMPORT_VERSION, type Snapshot } from "#mirror/domain/versions.ts";

/** The only columns that are read. Password digests and TOTP secrets never leave the parser. */
export const EXPORT_COLUMNS = [
  "id",
  "first_name",
  "last_name",
  "username",
  "primary_email_address",
  "primary_phone_number",
  "verified_email_addresses",
  "unverified_email_addresses",
] as const;

export type ExportRow = Partial<Record<(typeof EXPORT_COLUMNS)[number], string>>;

/** The part of a user's profile that the export has. */
export type ExportedProfile = Record<"firstName" | "lastName" | "username" | "email" | "phone", string | null> & {
  emailVerified: boolean;
  emails: string[];
  otherVerifiedEmails: string[];
};

/** A message never quotes a cell: in a damaged row, any cell may be a secret. */
export interface Problem {
  message: string;
}

const listOf = (cell = ""): string[] => cell.split(/[|,;]/).flatMap((item) => item.trim() || []);

// A spreadsheet reads a phone number as a number and drops the plus, or guards it with an apostrophe or a formula.
function phoneOf(cell: string): string | undefined {
  const digits = /^(?:'|=")?\+?([1-9]\d{5,14})(?:[.,]0+)?"?$/.exec(cell.replace(/[\s()-]/g, ""))?.[1];
  return digits && `+${digits}`;
}

export function readExportRow(row: ExportRow): Snapshot<ExportedProfile> | Problem {
  if (!row.id) return { message: "The id is empty" };
  if (!/^user_[\w-]{1,250}$/.test(row.id)) return { message: "The id is not a Clerk user id, which starts with user_" };

  const email = row.primary_email_address || null;
  const verified = listOf(row.verified_email_addresses);
  const emails = [...new Set([...(email ? [email] : []), ...verified, ...listOf(row.unverified_email_addresses)])];
  if (!emails.every((address) => /^[^\s@]+@[^\s@]+$/.test(address)))
    return { message: "An email address is not valid" };

  const phone = row.primary_phone_number ? phoneOf(row.primary_phone_number) : null;
  if (phone === undefined) {
    return /\de\+?\d/i.test(row.primary_phone_number ?? "")
      ? {
          message:
            "A spreadsheet has rounded primary_phone_number: format that column as text, or use the original export",
        }
      : { message: "primary_phone_number is not a number with a country code" };
  }

  const emailVerified = verified.some((address) => address.toLowerCase() === email?.toLowerCase());
  const otherVerifiedEmails = verified.filter((address) => address.toLowerCase() !== email?.toLowerCase());
  const names = { firstName: row.first_name || null, lastName: row.last_name || null, username: row.username || null };
  return {
    id: row.id,
    version: IMPORT_VERSION,
    fields: { ...names, email, emailVerified, emails, otherVerifiedEmails, phone },
  };
}
