import { afterAll, beforeAll, expect, it } from "vitest";
import { onEitherDatabase, startApp } from "./support/app.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { event, joined, organizationData, userCreated } from "./support/events.ts";

onEitherDatabase("looking something up", (storage) => {
  let app;
  beforeAll(async () => {
    app = await startApp(storage, SESSION_ENV, undefined, { modules: [] });
    const user = (n, username) =>
      userCreated(`user_${n}`, {
        external_id: `Ext-${n}`,
        username,
        primary_phone_number_id: "p",
        phone_numbers: [{ id: "p", phone_number: `+155501001${n}` }],
      });
    const organization = (id, name, slug) => event("organization.created", organizationData(id, { name, slug }));
    await app.feed(user(1, "ada"), user(12, "adam"), joined("orgmem_1", "org_0", "user_1"));
    await app.feed(organization("org_1", "Acme Ltd", "acme"), organization("org_2", "100% Wool", "acme-wool"));
  });
  afterAll(() => app.stop());

  it.each([
    ["users?externalId=Ext-1", ["user_1"]],
    ["users?externalId=ext-1", []],
    ["users?username=ADA", ["user_1"]],
    ["users?phone=%2B1555010011", ["user_1"]],
    ["users?phone=+1 (555) 010-011", ["user_1"]],
    ["users?phone=none", []],
    ["users?username=ada&externalId=Ext-12", []],
    ["users?_=123&_cache=", ["user_12", "user_1"]],
    ["organizations?slug=ACME", ["org_1"]],
    ["organizations?q=acme", ["org_1", "org_2"]],
    ["organizations?q=100%25", ["org_2"]],
    ["organizations?q=%25", []],
    ...["email", "q", "externalId", "username", "phone"].map((name) => [`users?${name}=`, []]),
    ...["slug=", "q"].map((filter) => [`organizations?${filter}`, []]),
    ...["status", "type", "subjectId", "userId"].map((name) => [`deliveries?${name}=`, []]),
  ])("finds by %s", async (path, expected) => {
    const { status, body } = await app.admin(`/v1/${path}`);
    expect([status, body.items.map((item) => item.identityProviderUserId ?? item.id)]).toEqual([200, expected]);
  });

  it("names an unknown parameter on every list, and only to a caller who may read the list", async () => {
    const { paths } = (await app.call("/openapi.json")).body;
    const lists = Object.keys(paths).filter((path) =>
      paths[path].get?.parameters?.some(({ name }) => name === "cursor"),
    );
    expect(lists.length).toBeGreaterThanOrEqual(21);
    for (const list of lists) {
      const path = `${list.replace("{id}", "org_0")}?external_id=`;
      const { status, body } = await app.admin(path, list.includes("/me/") ? { token: sessionToken("user_1") } : {});
      expect([list, status, body.details?.[0].path]).toEqual([list, 400, "external_id"]);
      expect((await app.call(path)).status).toBe(401);
    }
  });
});
