import { afterAll, beforeAll, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { ADMIN_TOKEN } from "./support/client.ts";
import { event, userCreated, userDeleted } from "./support/events.ts";
import { EXPECTED, PLAIN } from "./support/export-file.ts";
import { rawRequest, requestHead } from "./support/loopback.ts";

onEitherDatabase("importing", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, SESSION_ENV);
  });
  afterAll(() => app.stop());
  const upload = (body) =>
    app.admin("/v1/users/import", { method: "POST", body, headers: { "content-type": "text/csv" } });
  const nameOf = async (id) => (await app.admin(`/v1/users/${id}`)).body.firstName;

  it("stores the users and no secret, and a second import changes nothing", async () => {
    expect((await upload(`${PLAIN}oops\n`)).body).toMatchObject({ imported: 2, skipped: 0, errors: [{ line: 5 }] });
    expect((await app.admin("/v1/users/user_1")).body).toMatchObject(EXPECTED[0].fields);
    expect((await upload(PLAIN)).body).toMatchObject({ imported: 0, skipped: 2 });
    expect(await app.dump()).not.toContain("HUSH");
  });

  it("fills only users with no profile, and yields to any webhook", async () => {
    await app.feed(userCreated("user_known"), userDeleted("user_gone"));
    await app.call("/v1/me", { token: sessionToken("user_bare") });
    const { body } = await upload(
      `id,first_name\n${["known", "gone", "bare"].map((name) => `user_${name},Imported\n`).join("")}`,
    );
    expect(body).toMatchObject({ imported: 1, skipped: 2 });
    expect([await nameOf("user_known"), await nameOf("user_gone"), await nameOf("user_bare")]).toEqual([
      "First",
      undefined,
      "Imported",
    ]);
    await app.feed(event("user.updated", { id: "user_bare", first_name: "Undated" }, null));
    expect(await nameOf("user_bare")).toBe("Undated");
  });

  it("streams a file past the ordinary body limit", async () => {
    const rows = Array.from({ length: 600 }, (_, n) => `user_big${n},${"x".repeat(4000)}\n`);
    expect((await upload(`id,notes\n${rows.join("")}`)).body.imported).toBe(600);
  });

  it.each([
    ["", "no id column"],
    ["name,email\n".repeat(300_000), "no id column"],
    ["id,ID\n", "two id columns"],
    ["PK\x03\x04", "save it as CSV"],
  ])("refuses a file by name of the cause (%#)", async (file, cause) => {
    const { status, body } = await upload(file);
    expect([status, body.message]).toEqual([400, expect.stringContaining(cause)]);
  });

  it("refuses over 1 GiB without reading it", async () => {
    const headers = {
      authorization: `Bearer ${ADMIN_TOKEN}`,
      "content-type": "text/csv",
      "content-length": 1024 ** 3 + 1,
    };
    expect(await rawRequest(app.url, requestHead("/v1/users/import", headers)).answer).toMatch(
      /^HTTP\/1.1 413.*over 1 GiB/s,
    );
  });
});
