export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export function printTable(title: string, rows: (string | number)[][]): void {
  const cell = (value: string | number): string =>
    typeof value === "string"
      ? value
      : value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });
  const [head = [], ...body] = rows;
  console.log(`\n${title}\n`);
  for (const row of [head, head.map(() => "---"), ...body]) console.log(`| ${row.map(cell).join(" | ")} |`);
}

export function printTarget(what: string, value: number, bound: "at least" | "at most", target: number): void {
  const met = bound === "at least" ? value >= target : value <= target;
  console.log(`${met ? "met   " : "MISSED"} ${what}: ${value.toFixed(2)} (${bound} ${target})`);
}
