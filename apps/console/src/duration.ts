export function duration(ms: number): string {
  const units = { d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000 };
  const [name, size] = Object.entries(units).find(([, size]) => ms >= size) ?? ["ms", 1];
  return `${Math.max(0, Math.round(ms / size))} ${name}`;
}
