import { IMPORT_TOO_LARGE, MAX_IMPORT_BYTES } from "@rosterd/contracts/constants";
import type { ImportResponse } from "@rosterd/contracts/sync";
import { openFile } from "./support/files.ts";
import { report } from "./support/output.ts";
import { createProgress } from "./support/progress.ts";
import { connect, type ServiceOptions, serviceCommand } from "./support/service.ts";

export const importCommand = serviceCommand(
  "import",
  "import users from a CSV export of Clerk's dashboard, and exit with 2 if any row is refused",
)
  .argument("<file>", "the CSV file")
  .option(
    "--encoding <name>",
    "the file's encoding, such as windows-1251 or gbk (default: UTF-8, UTF-16 or Windows-1252)",
  )
  .action(async (path: string, options: ServiceOptions & { encoding?: string }) => {
    const { encoding } = options;
    if (encoding !== undefined && !/^[\w.:-]+$/.test(encoding))
      throw new Error("--encoding takes a name, such as windows-1251.");
    const service = connect(options);
    const authorization = `Bearer ${service.secret("ADMIN_API_TOKEN")}`;
    const file = await openFile(path);
    const { size } = await file.stat();
    const upload = file.createReadStream();
    const progress = createProgress();
    const show = (): void =>
      progress.show(`${Math.round(upload.bytesRead / 1024)} KiB sent`, size ? upload.bytesRead / size : null);
    const ticker = setInterval(show, 100);
    show();
    try {
      // Both before the upload: a refusal in the middle of one would show only as a broken pipe.
      if (size > MAX_IMPORT_BYTES) throw new Error(`${path} ${IMPORT_TOO_LARGE}.`);
      await service.get("/v1/sync-runs", { limit: "1" });
      const result = await service.send<ImportResponse>(
        "POST",
        "/v1/users/import",
        { authorization, "content-type": encoding ? `text/csv; charset=${encoding}` : "text/csv" },
        upload,
      );
      progress.end();
      report(options, result, [
        ...result.errors.map(({ line, message }) => `Line ${line}: ${message}.`),
        ...(result.assumedEncoding ? [`The file is not UTF-8, and was read as ${result.assumedEncoding}.`] : []),
        `Imported ${result.imported}, skipped ${result.skipped} already known, refused ${result.errorCount}.`,
      ]);
      if (result.errorCount > 0) process.exitCode = 2;
    } finally {
      clearInterval(ticker);
      progress.end();
      upload.destroy();
    }
  });
