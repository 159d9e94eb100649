import { afterAll, beforeAll, expect, it } from "vitest";
import { onBothDatabases, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { userDeleted } from "./support/events.ts";

onBothDatabases("the __kebab__ module", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, SESSION_ENV);
  });
  afterAll(() => app.stop());
  const as = (user, json?) => app.call("/v1/__kebab__", { token: sessionToken(user), json });

  it("shows an entry to its owner alone", async () => {
    expect((await as("user_owner", { title: " First " })).status).toBe(201);
    expect((await as("user_owner")).body.items).toMatchObject([{ title: "First" }]);
    expect((await as("user_other")).body.items).toEqual([]);
    expect((await app.call("/v1/__kebab__")).status).toBe(401);
  });

  it("refuses a blank title", async () => {
    const { status, body } = await as("user_owner", { title: "  " });
    expect([status, body.details[0].path]).toEqual([400, "title"]);
  });

  it("forgets a deleted user", async () => {
    const stored = () => app.sql("select title from rosterd.__snake__ where title = 'Private'");
    await as("user_leaving", { title: "Private" });
    expect(await stored()).toHaveLength(1);
    await app.feed(userDeleted("user_leaving"));
    await expect.poll(stored).toEqual([]);
  });
});
