import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { breakingChanges } from "../support/breaking-changes.ts";
import { RELEASES, recorded } from "../support/releases.ts";

describe("the check for breaking changes", () => {
  const [version] = readdirSync(RELEASES);
  const user = (paths) => paths["/v1/users/{id}"].get.responses[200].content["application/json"].schema;
  const start = (paths) => paths["/v1/sync-runs"].post.requestBody.content["application/json"].schema;
  const parameters = (paths) => paths["/v1/users"].get.parameters;

  it.each([
    ["a removed route", (paths) => delete paths["/v1/me"], 1],
    ["a removed field", (paths) => delete user(paths).properties.email, 1],
    [
      "a field that may now be null",
      (paths) => Object.assign(user(paths).properties.id, { type: ["string", "null"] }),
      1,
    ],
    ["a newly required field", (paths) => start(paths).required.push("force"), 1],
    ["a mode no longer accepted", (paths) => start(paths).properties.mode.enum.pop(), 1],
    ["a removed parameter", (paths) => parameters(paths).pop(), 1],
    ["a lower limit", (paths) => parameters(paths).find(({ name }) => name === "limit").schema.maximum--, 1],
    ["a caller shut out", (paths) => paths["/v1/organizations/{id}"].get.security.pop(), 1],
    ["an added field", (paths) => Object.assign(user(paths).properties, { nickname: { type: "string" } }), 0],
    ["an added mode", (paths) => start(paths).properties.mode.enum.push("other"), 0],
  ])("judges %s", (_name, change, breaks) => {
    const [before, after] = [1, 2].map(() => JSON.parse(recorded(version, "openapi.json")));
    change(after.paths);
    expect(breakingChanges(before, after)).toHaveLength(breaks);
  });
});
