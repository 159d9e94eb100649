/** An origin from the settings, as a test. Its one "*" stands for part of the host's first label, so never for a dot. */
export function originPattern(origin: string): RegExp {
  const parts = origin.split("*").map((part) => part.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${parts.join("[a-zA-Z0-9_-]+")}$`);
}
