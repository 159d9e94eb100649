import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { startApp } from "./support/app.ts";
import { fileOf, HOW, hex, in1252, SAVED } from "./support/encodings.ts";
import { cli } from "./support/service.ts";
import { anyStorage, scratchFolder } from "./support/storage.ts";

it("takes the encoding from the media type or --encoding, and says when it assumed one", async () => {
  const app = await startApp(anyStorage);
  const upload = (body, type) =>
    app.admin("/v1/users/import", { method: "POST", body, headers: { "content-type": type } });
  const path = join(scratchFolder(), "users.csv");
  writeFileSync(path, fileOf(hex(SAVED[0][2])));

  expect(await cli(app, "import", path)).toMatchObject({ code: 1, stderr: expect.stringMatching(HOW) });
  expect(await cli(app, "import", path, "--encoding", "klingon")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not a known encoding"),
  });
  expect(await app.all("/v1/users")).toEqual([]);
  expect((await cli(app, "import", path, "--encoding", "windows-1251")).code).toBe(0);
  expect((await upload(fileOf("a,b", hex(SAVED[4][2])), 'text/csv; Charset="Shift_JIS"')).body).toEqual({
    imported: 1,
    skipped: 1,
    errors: [],
    errorCount: 0,
  });
  expect((await upload(fileOf("a,b", "a,b", in1252("Zoë,b")), "text/csv")).body.assumedEncoding).toBe("windows-1252");
  expect((await app.all("/v1/users")).map(({ firstName }) => firstName)).toEqual(["Zoë", "太郎", "Иван"]);
  await app.stop();
});
