/** Fails with the message after `ms`. Work that ignores its signal is left behind, so that it holds up nothing. */
export async function withinTimeLimit<T>(
  ms: number,
  message: string,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new Error(message)), ms);
  const expired = new Promise<never>((_, reject) =>
    limit.signal.addEventListener("abort", () => reject(limit.signal.reason)),
  );
  try {
    return await Promise.race([expired, work(outer ? AbortSignal.any([outer, limit.signal]) : limit.signal)]);
  } finally {
    clearTimeout(timer);
  }
}
