import { MAX_IMPORT_BYTES } from "@rosterd/contracts/constants";
import { ImportResponseSchema } from "@rosterd/contracts/sync";
import { TooLargeError, UnsupportedMediaTypeError } from "@rosterd/kernel";
import Type from "typebox";
import type { Routes } from "#shared/adapters/http.ts";
import type { ImportUsers } from "../../application/use-cases/import-users.ts";
import { readExport } from "../csv/export-reader.ts";
import { fileTooLarge } from "../csv/text-lines.ts";

export function importRoute({ importUsers }: { importUsers: ImportUsers }): Routes {
  return async (app) => {
    // The body is read as it arrives and never written to disk: it holds password digests.
    app.removeAllContentTypeParsers();
    app.addContentTypeParser("*", (_request, _body, done) => done(null));

    app.post(
      "/v1/users/import",
      {
        config: {
          access: "admin",
          streamsBody: true,
          documentedBody: { mediaType: "text/csv", schema: Type.String() },
        },
        schema: {
          operationId: "importUsers",
          summary: "Fill in users from the dashboard's CSV export",
          tags: ["Sync"],
          response: { 200: ImportResponseSchema },
        },
      },
      async ({ headers, raw }) => {
        if (!/^text\/csv\b/i.test(headers["content-type"] ?? "")) {
          throw new UnsupportedMediaTypeError("Send the file as text/csv");
        }
        if (Number(headers["content-length"]) > MAX_IMPORT_BYTES) throw fileTooLarge();
        try {
          const charset = /;\s*charset\s*=\s*"?([^";\s]*)/i.exec(headers["content-type"] ?? "")?.[1];
          let assumedEncoding: string | undefined;
          const onGuess = (): void => {
            assumedEncoding = "windows-1252";
          };
          const lines = readExport(raw.iterator({ destroyOnReturn: false }), { charset, onGuess });
          return { ...(await importUsers(lines)), assumedEncoding };
        } catch (error) {
          // Many clients read no answer until they have sent everything, and would see only a broken pipe.
          if (!(error instanceof TooLargeError)) await discard(raw);
          throw error;
        }
      },
    );
  };
}

async function discard(body: NodeJS.ReadableStream & { destroyed: boolean }): Promise<void> {
  let size = 0;
  if (body.destroyed) return;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > MAX_IMPORT_BYTES) return;
  }
}
