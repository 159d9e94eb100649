import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { StartupError } from "@rosterd/kernel";

// Tells a claim of this process from that of a dead one with the same id.
const STARTED = String(performance.timeOrigin);

/** Undefined for a dead process. On Linux, its start time, which tells it from a later one with the same id. */
function identify(pid: number): string | undefined {
  try {
    if (process.platform !== "linux") return process.kill(pid, 0) && "running";
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? undefined : fields[19];
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM" ? "running" : undefined;
  }
}

/**
 * PGlite has no lock of its own, and two processes on one folder lose rows. Each process first leaves its claim and
 * then looks for a living rival's, so of two that start together at least one sees the other.
 */
export function lockFolder(folder: string): () => void {
  const claims = join(folder, "locks");
  const own = `${process.pid}-${identify(process.pid)}`;
  const release = (): void => rmSync(join(claims, own), { force: true });
  if (existsSync(join(claims, own)) && readFileSync(join(claims, own), "utf8") === STARTED) {
    throw new StartupError(
      `The data folder ${folder} is in use in this process: close that instance, or set another DATA_DIR.`,
    );
  }
  mkdirSync(claims, { recursive: true });
  writeFileSync(join(claims, own), STARTED);
  for (const claim of readdirSync(claims).filter((name) => name !== own)) {
    const [pid, identity] = claim.split("-");
    if (identity && identify(Number(pid)) === identity) {
      release();
      throw new StartupError(
        `The data folder ${folder} is in use by process ${pid}: stop it, or set another DATA_DIR.`,
      );
    }
    rmSync(join(claims, claim), { force: true });
  }
  return release;
}
