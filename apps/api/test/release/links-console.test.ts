import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { ADMIN_TOKEN } from "../support/client.ts";
import { userCreated } from "../support/events.ts";
import { userLink, userTableSql } from "../support/linked-table.ts";
import { startLinkedApp } from "../support/links.ts";
import { cli } from "../support/service.ts";
import { anyStorage } from "../support/storage.ts";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

it.skipIf(!executablePath)("shows a link and its problem in the console, whose button retries it", async () => {
  const app = await startLinkedApp(anyStorage);
  onTestFinished(app.stop);
  const args = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ];
  const browser = await chromium.launch({ executablePath, args });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1200, height: 600 } });
  const sees = (text) => page.getByText(text).first().waitFor();
  await page.goto(`${app.url}/console#token=${ADMIN_TOKEN}`);
  await page.getByRole("link", { name: "Links", exact: true }).click();
  await sees("No table is linked.");

  await app.sql(userTableSql());
  await app.apply(userLink());
  await app.feed(...["user_a", "user_b"].map((id) => userCreated(id, { email: "shared@example.com" })));
  await app.sql("update rosterd.link_problems set attempts = 20, retry_at = now() + interval '1 hour'");
  await page.getByRole("link", { name: "Overview" }).click();
  await sees("The linked table public.User has refused 1 row.");
  await page.getByRole("link", { name: "See the problems" }).click();
  await sees("User_email_key");
  expect(await page.locator("main").innerText()).toMatch(/public\.User.*user_b.*Another row already has this value/s);
  expect(await page.locator("main").innerText()).not.toMatch(/shared@|First/);
  expect((await cli(app, "status")).stdout).toContain("public.User follows users. It has 1 problem.");
  if (process.env.SCREENSHOT_DIR) await page.screenshot({ path: join(process.env.SCREENSHOT_DIR, "links-light.png") });
  await page.setViewportSize({ width: 375, height: 760 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await app.sql('delete from "User"');
  await page.getByRole("button", { name: "Retry now" }).click();
  await sees("This table has no problems.");
  expect(await app.row("user_b")).toMatchObject({ email: "shared@example.com" });
});
