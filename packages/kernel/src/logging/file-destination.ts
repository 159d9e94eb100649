import { type FileHandle, mkdir, open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Level } from "pino";
import { createBufferedDestination, createDropReporter } from "./buffered-destination.ts";
import type { Destination } from "./logger.ts";

interface Rotation {
  maxBytes: number;
  count: number;
}

interface RotatingFile {
  append(lines: string[]): Promise<void>;
  reopen(): void;
  close(): Promise<void>;
}

/** The live file keeps its name, `info.log`; older ones move up to `info.log.1`, `info.log.2` and so on. */
function createRotatingFile(path: string, { maxBytes, count }: Rotation): RotatingFile {
  let handle: FileHandle | undefined;
  let size = 0;
  let stale = true;

  async function current(): Promise<FileHandle> {
    if (handle && !stale) return handle;
    await handle?.close().catch(() => {});
    await mkdir(dirname(path), { recursive: true });
    handle = await open(path, "a");
    size = (await handle.stat()).size;
    stale = false;
    return handle;
  }

  async function rotate(): Promise<void> {
    for (let index = count; index > 0; index--) {
      await rename(index > 1 ? `${path}.${index - 1}` : path, `${path}.${index}`).catch((error) => {
        if (error.code !== "ENOENT") throw error;
      });
    }
    stale = true;
    await current();
  }

  // Made at once, so that there is a file to follow. A failure shows again with the first line.
  const created = current().catch(() => {});

  async function append(lines: string[]): Promise<void> {
    await created;
    for (let next = 0; next < lines.length; ) {
      const file = await current();
      const first = next;
      while (next < lines.length && size < maxBytes) size += Buffer.byteLength(lines[next++] ?? "");
      await file.appendFile(lines.slice(first, next).join(""));
      if (size >= maxBytes) await rotate();
    }
  }

  const reopen = (): void => {
    stale = true;
  };
  return {
    reopen,
    async close() {
      await created;
      reopen();
      await handle?.close().catch(() => {});
    },
    append: (lines) =>
      append(lines).catch((error: unknown) => {
        reopen();
        throw error;
      }),
  };
}

/** One file per level, each with exactly that level. `reopen` is for logrotate. */
export function createFileDestination(directory: string, rotation: Rotation): Destination & { reopen(): void } {
  const files: RotatingFile[] = [];
  const onDrop = createDropReporter("file");
  const byLevel = new Map<Level, Destination>();
  for (const level of ["fatal", "error", "warn", "info", "debug", "trace"] as const) {
    const file = createRotatingFile(join(directory, `${level}.log`), rotation);
    files.push(file);
    byLevel.set(level, createBufferedDestination({ name: "file", delayMs: 25, send: file.append, onDrop }));
  }
  return {
    reopen() {
      for (const file of files) file.reopen();
    },
    close: async () => void (await Promise.all(files.map((file) => file.close()))),
    write: (line, level) => byLevel.get(level)?.write(line, level),
    flush: async () => void (await Promise.all([...byLevel.values()].map((file) => file.flush()))),
  };
}
