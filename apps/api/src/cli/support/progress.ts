export interface Progress {
  show(label: string, fraction: number | null): void;
  end(): void;
}

const BAR_WIDTH = 24;

/** On standard error: a bar on a terminal, and elsewhere a plain line every two seconds at most. */
export function createProgress(out: NodeJS.WriteStream = process.stderr): Progress {
  let last = "";
  let lastAt = 0;
  return {
    show(label, fraction) {
      const share = Math.min(1, fraction ?? 0);
      const text = fraction === null ? label : `${Math.floor(share * 100)}% ${label}`;
      if (text === last || Date.now() - lastAt < (out.isTTY ? 100 : 2000)) return;
      last = text;
      lastAt = Date.now();
      const bar = `[${"#".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "-")}] ${text}`;
      out.write(out.isTTY ? `\r\x1b[K${bar.slice(0, (out.columns || 80) - 1)}` : `${text}\n`);
    },
    end() {
      if (out.isTTY) out.write("\r\x1b[K");
    },
  };
}
