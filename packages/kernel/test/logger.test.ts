import { beforeEach, describe, expect, it } from "vitest";
import { logger, registerSecret, withSpan } from "../src/index.ts";
import { setDestinations } from "../src/logging/logger.ts";
import { setRedactedPaths } from "../src/logging/redact.ts";
import "./telemetry.ts";

let lines;
beforeEach(() => {
  lines = [];
  setRedactedPaths([]);
  setDestinations([{ write: (line) => lines.push(JSON.parse(line)), flush: async () => {} }]);
});

describe("the logger", () => {
  it("keeps the object in either position, and still formats", () => {
    logger.info({ a: 1 }, "first");
    logger.info("second", { a: 2 });
    logger.info("third %s %j", "word", { a: 3 });
    logger.child({ part: "x" }).warn("fourth", { a: 4 });
    expect(lines).toMatchObject([
      { level: "info", msg: "first", a: 1, type: "log", pid: process.pid },
      { msg: "second", a: 2 },
      { msg: 'third word {"a":3}' },
      { level: "warn", msg: "fourth", a: 4, part: "x" },
    ]);
  });

  it("takes its ids from the active span, and lets no field replace its own", async () => {
    await withSpan("one", async () => logger.info({ type: "mine", trace_id: "mine", level: "fatal" }, "inside"));
    logger.info("outside");
    expect(lines[0]).toMatchObject({ type: "log", level: "info", _type: "mine" });
    for (const { trace_id } of lines) expect(trace_id).toMatch(/^(?!0+$)[0-9a-f]{32}$/);
    expect(lines[0].trace_id).not.toBe(lines[1].trace_id);
  });

  it.each([
    ["an object's msg", () => logger.info({ msg: "mine" }, "line"), { msg: "line", _msg: "mine" }],
    ["a msg with no other", () => logger.info({ msg: "100%s" }), { msg: "100%s" }],
    ["a binding and a field", () => logger.child({ a: 1 }).child({ a: 2 }).info({ a: 3 }, "line"), { a: 3 }],
    ["a binding of the logger's own", () => logger.child({ pid: 0, msg: "x" }).info("line"), { _pid: 0, msg: "line" }],
    ["a requestId", () => logger.child({ requestId: "a" }).info({ requestId: "b" }, "line"), { requestId: "b" }],
  ])("writes no key twice for %s", (_name, log, expected) => {
    const written = [];
    setDestinations([{ write: (line) => written.push(line), flush: async () => {} }]);
    log();
    const [text] = written;
    expect(`${JSON.stringify(JSON.parse(text))}\n`).toBe(text);
    expect(JSON.parse(text)).toMatchObject(expected);
  });

  it.each(["err", "error"])("keeps type, code, stack and causes under %s", (key) => {
    const cause = Object.assign(new RangeError("inner", { cause: "a string" }), { code: "E_INNER" });
    logger.error({ [key]: new TypeError("outer", { cause }) }, "failed");
    expect(lines[0][key]).toMatchObject({
      type: "TypeError",
      stack: expect.stringContaining("logger.test.ts"),
      cause: { type: "RangeError", code: "E_INNER", cause: { message: "a string" } },
    });
  });

  it("survives cycles", () => {
    const err = new Error("loop");
    err.cause = err;
    const ring = { token: "x" };
    ring.self = ring;
    logger.error({ err, ring }, "failed");
    expect(lines[0]).toMatchObject({ err: { message: "loop" }, ring: { token: "[redacted]" } });
  });

  const pgError = (fields) => Object.assign(new Error(fields.message ?? "violation"), { routine: "exec", ...fields });
  it.each([
    ["headers", { req: { headers: { Authorization: "HUSH", cookie: "HUSH", "svix-signature": "HUSH" } } }],
    ["nested keys", { a: [{ b: { password: "HUSH", accessToken: "HUSH", api_key: "HUSH", clientSecret: "HUSH" } }] }],
    ["contact fields", { user: { email: "HUSH", phone_number: "HUSH" } }],
    ["bodies", { body: { a: "HUSH" }, rawBody: "HUSH" }],
    ["an address in text", { note: "line\nHUSH@example.com, /u/HUSH%40example.com" }],
    ["an address as a key", { "HUSH@example.com": 1 }],
    ["a bearer token in text", { note: "Bearer HUSH-HUSH-HUSH whsec_HUSHHUSHHUSH" }],
    ["a row in a database error", { err: pgError({ detail: "Failing row contains (HUSH)" }) }],
    ["the same under another key", { result: { problem: pgError({ detail: "(HUSH)", where: "HUSH" }) } }],
    ["a value in a database error", { err: pgError({ message: 'invalid input syntax for type uuid: "HUSH"' }) }],
    ["a URL in a cause", { err: new Error("x", { cause: new Error("postgres://me:HUSH@db:5432/x refused") }) }],
    ["what toJSON returns", { thing: { toJSON: () => ({ secret: "HUSH" }) } }],
  ])("redacts %s", (_name, fields) => {
    logger.info({ ...fields, kept: "visible" }, "line");
    expect(JSON.stringify(lines)).not.toContain("HUSH");
    expect(lines[0].kept).toBe("visible");
  });

  it("redacts messages, child bindings, phone numbers and registered secrets", () => {
    registerSecret("zzz-registered-zzz");
    logger.child({ token: "HUSH" }).info("to %s and +1 555 010 0100", "HUSH@example.com");
    logger.info({ plain: "zzz-registered-zzz" }, "x");
    expect(lines).toMatchObject([
      { token: "[redacted]", msg: "to [redacted] and [redacted]" },
      { plain: "[redacted]" },
    ]);
  });

  it("redacts the extra paths that it is given", () => {
    setRedactedPaths(["order.address", "rows[*].ssn"]);
    logger.info({ order: { address: "x", total: 1 }, address: "kept" }, "a");
    logger.info({ rows: [{ ssn: "x", n: 1 }] }, "b");
    expect(lines).toMatchObject([
      { order: { address: "[redacted]", total: 1 }, address: "kept" },
      { rows: [{ ssn: "[redacted]", n: 1 }] },
    ]);
  });
});
