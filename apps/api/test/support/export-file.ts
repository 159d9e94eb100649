export const HEADER =
  "id,first_name,last_name,username,primary_email_address,primary_phone_number,verified_email_addresses,unverified_email_addresses,totp_secret,password_digest".split(
    ",",
  );
export const ROWS = [
  [
    "user_1",
    "Zoë €",
    'Comma, "Quote"',
    "zoe",
    "z@example.com",
    "+15550100100",
    "z@example.com|y@example.com",
    "x@example.com,w@example.com",
    "HUSH",
    "HUSH",
  ],
  ["user_2", "Two\nLines", "", "", "t@example.com", "", "", "t@example.com", "", ""],
];
export const EXPECTED = [
  {
    id: "user_1",
    fields: {
      firstName: "Zoë €",
      lastName: 'Comma, "Quote"',
      username: "zoe",
      email: "z@example.com",
      emailVerified: true,
      phone: "+15550100100",
      emails: ["z@example.com", "y@example.com", "x@example.com", "w@example.com"],
    },
  },
  {
    id: "user_2",
    fields: { firstName: "Two\nLines", lastName: null, emailVerified: false, phone: null, emails: ["t@example.com"] },
  },
];

const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
export const csv = (rows, delimiter = ",", end = "\n") =>
  rows.map((row) => row.map(quoted).join(delimiter) + end).join("");
export const TABLE = [HEADER, ...ROWS];
export const PLAIN = csv(TABLE);
