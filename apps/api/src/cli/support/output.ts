/** Users' text must not be able to move the cursor or recolour the terminal. */
export function printable(value: unknown): string {
  return String(value ?? "-").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");
}

export function table(rows: unknown[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const widths = cells[0]?.map((_, column) => width(column)) ?? [];
  return cells.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

/** Prints the result as JSON or as lines. */
export function report(options: { json?: boolean }, result: unknown, lines: string[]): void {
  console.log(options.json ? JSON.stringify(result, null, 2) : lines.map(printable).join("\n"));
}

export function listing<Item>(
  page: { items: Item[]; nextCursor?: string },
  heads: string[],
  row: (item: Item) => unknown[],
): string[] {
  if (page.items.length === 0) return ["None."];
  const more = page.nextCursor ? [`For more, add --cursor ${page.nextCursor}`] : [];
  return [...table([heads, ...page.items.map(row)]), ...more];
}
