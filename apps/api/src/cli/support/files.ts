import { type FileHandle, open } from "node:fs/promises";

export async function openFile(path: string): Promise<FileHandle> {
  const file = await open(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`Cannot read ${path}: ${code === "ENOENT" ? "there is no such file" : code}.`);
  });
  if (!(await file.stat()).isDirectory()) return file;
  await file.close();
  throw new Error(`Cannot read ${path}: it is a folder.`);
}
