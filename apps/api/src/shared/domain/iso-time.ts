const DAY_MS = 86_400_000;
const digits = (count: number, width: number): string[] =>
  Array.from({ length: count }, (_, n) => String(n).padStart(width, "0"));
const [TWO, THREE] = [digits(60, 2), digits(1000, 3)];
let last = { day: Number.NaN, date: "" };

/** `toISOString` for whole milliseconds since 1970. That one is slow enough to show in a delivery's profile. */
export function isoTime(ms: number): string {
  const [day, time] = [Math.floor(ms / DAY_MS), ms % DAY_MS];
  if (day !== last.day) last = { day, date: new Date(ms).toISOString().slice(0, 11) };
  const seconds = Math.floor(time / 1000);
  return `${last.date}${TWO[Math.floor(seconds / 3600)]}:${TWO[Math.floor(seconds / 60) % 60]}:${TWO[seconds % 60]}.${THREE[time % 1000]}Z`;
}
