import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { SAMPLES } from "../src/cli/samples/events.ts";
import { startApp } from "./support/app.ts";
import { deliverInBatches, numbered } from "./support/arrivals.ts";
import { SESSION_ENV, sessionToken } from "./support/clerk.ts";
import { groupEvent, groupMemberEvent } from "./support/directory-groups.ts";
import { event, organizationData, T0, userCreated, userDeleted, userUpdated } from "./support/events.ts";
import { inDays, invitationData, sessionData, waitlistData } from "./support/other-kinds.ts";
import { eventsOf, KINDS, otherKindStories } from "./support/other-kinds-model.ts";
import { anyStorage } from "./support/storage.ts";

const EXAMPLES = process.env.CLERK_EXAMPLE_EVENTS;

describe("the other kinds", () => {
  let app;
  beforeAll(async () => {
    app = await startApp(anyStorage, SESSION_ENV);
  });
  afterAll(() => app.stop());

  it("end in one state, whatever the order and the repeats", async () => {
    async function stateAfter(scope, history, batches) {
      await deliverInBatches(app, numbered(scope, eventsOf(scope, history)), batches);
      const rows = Object.entries(KINDS).map(
        ([kind, [table]]) =>
          `select to_jsonb(t) - '{first_seen_at,version,provenance,address_digest}'::text[] as row from rosterd.${table} t where id = '${kind}_${scope}' and deleted_at is null`,
      );
      return JSON.stringify(await app.sql(rows.join(" union all "))).replaceAll(scope, "");
    }
    let run = 0;
    // The test of the same name in test/unit has many more cases. These few check the SQL.
    await fc.assert(
      fc.asyncProperty(otherKindStories, async ([history, batches]) => {
        const oneByOne = eventsOf("", history).map((_, n) => [n]);
        const inOrder = await stateAfter(`a${++run}z`, history, oneByOne);
        expect(await stateAfter(`b${run}z`, history, batches)).toEqual(inOrder);
        if (history.ends.includes("user")) expect(inOrder).not.toContain("user_");
        if (history.ends.includes("organization")) expect(inOrder).not.toContain("org_");
      }),
      { seed: 20_260_102, numRuns: 6 },
    );
    expect(await app.all("/v1/deliveries?status=failed")).toEqual([]);
  });

  it.each(["ended", "removed", "revoked"])(
    "refuses the token of a session that is %s, whatever its updated_at",
    async (end) => {
      const status = async (sid) => (await app.call("/v1/me", { token: sessionToken(`user_${end}`, { sid }) })).status;
      const created = event(
        "session.created",
        sessionData(`sess_${end}`, `user_${end}`, { updated_at: T0 + 9 }),
        T0 + 9,
      );
      await app.feed(userCreated(`user_${end}`), created);
      expect(await status(`sess_${end}`)).toBe(200);
      await app.feed(event(`session.${end}`, sessionData(`sess_${end}`, `user_${end}`, { status: end })), created);
      expect([await status(`sess_${end}`), await status("sess_unheard_of")]).toEqual([401, 200]);
      const listed = await app.all(`/v1/users/user_${end}/sessions`);
      expect(listed).toMatchObject([{ status: end }]);
      expect(JSON.stringify(await app.sql("select * from rosterd.sessions"))).not.toContain("203.0.113");
    },
  );

  it("shows an invitation as expired once its time has passed, and keeps no link", async () => {
    const invited = (id, fields?, action = "created") =>
      event(`organizationInvitation.${action}`, invitationData(id, "org_i", "a@example.com", fields));
    await app.feed(
      invited("i_1"),
      invited("i_2", { expires_at: inDays(-1) }),
      invited("i_3", { status: "accepted" }, "accepted"),
      invited("i_3", { updated_at: T0 + 9 }),
    );
    expect((await app.all("/v1/organizations/org_i/invitations")).map(({ status }) => status)).toEqual([
      "pending",
      "expired",
      "accepted",
    ]);
    expect(await app.all("/v1/organizations/org_i/invitations?status=expired")).toMatchObject([{ id: "i_2" }]);
    expect(await app.dump()).not.toContain("LINK");
  });

  it("erases a user's invitations, entries, sessions and identities, and lets the address be invited again", async () => {
    const email = "Erased.Person@example.com";
    const account = { id: "eac_1", provider: "oauth_github", provider_user_id: "erased.person" };
    await app.feed(
      event("organization.created", organizationData("org_e")),
      userCreated("user_e", { email: email.toLowerCase(), external_accounts: [account] }),
      event("organizationInvitation.created", invitationData("i_e", "org_e", email)),
      event("session.created", sessionData("sess_e", "user_e")),
      userDeleted("user_e"),
      event("waitlistEntry.created", waitlistData("w_late", email)),
    );
    expect((await app.dump()).toLowerCase()).not.toContain("erased.person");
    expect(await app.sql("select from rosterd.sessions where id = 'sess_e' and deleted_at is null")).toEqual([]);
    await app.feed(
      event(
        "organizationInvitation.created",
        invitationData("i_again", "org_e", email, { created_at: T0 + 1 }),
        T0 + 1,
      ),
    );
    expect(await app.all("/v1/organizations/org_e/invitations")).toMatchObject([{ id: "i_again", email }]);
  });

  it("keeps the enterprise connection of an identity, in the API and in the table", async () => {
    const account = { id: "eac_1", provider: "saml_okta", enterprise_connection_id: "samlc_1" };
    const github = { id: "eac_2", provider: "oauth_github", provider_user_id: "7" };
    await app.feed(userCreated("user_sso", { enterprise_accounts: [account], external_accounts: [github] }));
    expect((await app.admin("/v1/users/user_sso")).body.identities).toMatchObject([
      { id: "eac_2", enterpriseConnectionId: null },
      { id: "eac_1", enterpriseConnectionId: "samlc_1" },
    ]);
    await app.feed(
      userUpdated("user_sso", { enterprise_accounts: [{ ...account, enterprise_connection_id: "samlc_2" }] }),
    );
    expect(
      await app.sql(
        "select enterprise_connection_id as id from rosterd.identities where identity_provider_user_id = 'user_sso' order by 1",
      ),
    ).toEqual([{ id: "samlc_2" }, { id: null }]);
  });

  it("lists directory groups, follows a person who leaves and rejoins, and raises each change", async () => {
    const { nextCursor } = (await app.admin("/v1/changes?cursor=now")).body;
    const at = (n) => ({ updated_at: T0 + n });
    const ofUser = async () => (await app.all("/v1/users/user_scim/directory-groups", 1)).map(({ id }) => id);
    await app.feed(
      userCreated("user_scim"),
      groupEvent("created", "eng"),
      groupEvent("created", "eng", { directory_id: "dir_2", display_name: "Another company's" }),
      groupMemberEvent("created", "eng", "p1", null, at(1)),
      groupMemberEvent("created", "eng", "p1", "user_scim", at(2)),
      groupMemberEvent("created", "ops", "p1", "user_scim", at(2)),
      groupEvent("synced", "eng", { display_name: "Engineering", ...at(3) }),
    );
    expect(await app.all("/v1/directory-groups", 2)).toEqual([
      { id: "eng", directoryId: "dir_1", displayName: "Engineering" },
      { id: "ops", directoryId: "dir_1", displayName: "ops" },
      { id: "eng", directoryId: "dir_2", displayName: "Another company's" },
    ]);
    expect(await ofUser()).toEqual(["eng", "ops"]);
    const [, query] = /```sql\n(.*?)```/s.exec(readFileSync("docs/directory-groups.md", "utf8"));
    expect(await app.sql(query.replace("user_sample", "user_scim"))).toHaveLength(2);
    await app.feed(groupMemberEvent("deleted", "ops", "p1", "user_scim", at(2)));
    expect(await ofUser()).toEqual(["eng"]);
    await app.feed(groupMemberEvent("created", "ops", "p1", "user_scim", at(4)), groupEvent("deleted", "eng"));
    expect(await ofUser()).toEqual(["ops"]);
    await app.feed(userDeleted("user_scim"));
    expect((await app.admin("/v1/users/user_scim/directory-groups")).status).toBe(404);
    expect((await app.call("/v1/directory-groups", { token: sessionToken("user_1") })).status).toBe(401);

    const { items } = (await app.admin(`/v1/changes?cursor=${nextCursor}&types=directoryGroupMembership.*`)).body;
    expect(items.map(({ type, data }) => `${type.split(".")[1]} ${data.groupId}`)).toEqual([
      "created eng",
      "updated eng",
      "created ops",
      "deleted ops",
      "created ops",
      "deleted eng",
      "deleted ops",
    ]);
  });

  it("finds a user by an identity, until it is absent", async () => {
    const verification = { status: "verified" };
    const github = { id: "eac_g", provider: "oauth_github", provider_user_id: "42", verification };
    const google = {
      object: "google_account",
      id: "idn_g",
      google_id: "g7",
      verification: { ...verification, strategy: "oauth_google" },
    };
    const others = {
      enterprise_accounts: [{ id: "ent_1", provider: "saml_okta", provider_user_id: "o1", verification }],
      web3_wallets: [{ id: "idn_w", web3_wallet: "0xabc", verification }],
    };
    const found = async (provider, id) => (await app.all(`/v1/users?provider=${provider}&providerUserId=${id}`)).length;
    await app.feed(
      userCreated("user_id", {
        external_accounts: [github, google],
        ...others,
        locale: "fr-FR",
        two_factor_enabled: true,
      }),
    );
    const { body } = await app.admin("/v1/users/user_id");
    expect(body).toMatchObject({ locale: "fr-FR", twoFactorEnabled: true });
    expect(body.identities.map(({ provider, providerUserId }) => `${provider} ${providerUserId}`).sort()).toEqual([
      "github 42",
      "google g7",
      "saml_okta o1",
      "web3 0xabc",
    ]);
    expect([await found("github", 42), await found("google", 42)]).toEqual([1, 0]);
    await app.feed(userUpdated("user_id", { external_accounts: [google] }));
    expect([await found("github", 42), await found("google", "g7"), await found("saml_okta", "o1")]).toEqual([0, 1, 1]);
  });
});

it("drops sessions that have been over for longer than retention", async () => {
  let runJobs;
  const app = await startApp(anyStorage, {}, (application) => {
    ({ runJobs } = application);
  });
  onTestFinished(app.stop);
  const ended = (id, days) => event("session.ended", sessionData(id, "user_1"), inDays(-days));
  await app.feed(
    ended("long_ago", 91),
    ended("lately", 1),
    ...[-91, 1].map((days) =>
      event("session.created", sessionData(`expires_${days}`, "user_1", { expire_at: inDays(days) })),
    ),
  );
  await app.sql("update rosterd.schedules set done_until = 'epoch'");
  await runJobs(20);
  expect((await app.all("/v1/users/user_1/sessions")).map(({ id }) => id)).toEqual(["expires_1", "lately"]);
});

it.skipIf(!EXAMPLES)("applies 43 of Clerk's 45 examples, each leaving its row", async () => {
  const app = await startApp(anyStorage);
  onTestFinished(app.stop);
  const tables = {
    ...KINDS,
    user: ["users", "first_name", "first_name"],
    organization: ["organizations", "name", "name"],
    organizationMembership: ["memberships", "role", "role"],
  };
  const ignored = [];
  for (const [n, [type, given]] of Object.entries(JSON.parse(readFileSync(EXAMPLES, "utf8"))).entries()) {
    expect(SAMPLES).toHaveProperty([type]);
    // The examples share their ids, and some of them are deletes.
    const example = JSON.parse(JSON.stringify(given).replace(/"(\w+_[A-Za-z0-9]{20,})"/g, `"$1${n}"`));
    example.data.id += `x${n}`;
    const { status } = await app.feed(example);
    const [kind, action] = type.split(".");
    if (status !== "applied") {
      ignored.push(type);
      continue;
    }
    const [table, column, field] = tables[kind];
    const key = kind === "user" ? "identity_provider_user_id" : "id";
    const rows = await app.sql(
      `select ${column} as value, deleted_at is not null as gone from rosterd.${table} where ${key} = $1`,
      [example.data.id],
    );
    expect([type, rows]).toEqual([
      type,
      [action === "deleted" ? { value: null, gone: true } : { value: example.data[field], gone: false }],
    ]);
  }
  expect(ignored.sort()).toEqual(["email.created", "sms.created"]);
});
