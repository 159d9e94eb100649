import { describe, expect, it } from "vitest";
import { guardedLookup, isLinkLocal } from "../../src/modules/endpoints/adapters/http/link-local.ts";
import { afterFailure, healthAfter, nextToSend } from "../../src/modules/endpoints/domain/outbox.ts";
import { checkUrl } from "../../src/modules/endpoints/domain/target.ts";

// These are functions of text. Nothing is resolved, and nothing connects.
describe("the rule on link-local addresses", () => {
  it.each([
    "169.254.1.2",
    "0xa9fe0102",
    "2851995906",
    "[fe80::1]",
    "[febf::1]",
    "[::ffff:169.254.1.2]",
    "[64:ff9b::a9fe:102]",
  ])("refuses %s in a URL", (host) => {
    expect(() => checkUrl(`http://${host}/`, isLinkLocal)).toThrow("link-local");
  });

  it.each(["127.0.0.1", "10.0.0.1", "169.255.0.1", "[::1]", "[fd12::1]", "billing.internal"])("admits %s", (host) => {
    expect(checkUrl(`https://${host}`, isLinkLocal)).toBe(`https://${host}/`);
  });

  it.each([
    [["10.0.0.1"], null],
    [["10.0.0.1", "169.254.1.2"], "LINK_LOCAL"],
    [["fe80::1%eth0"], "LINK_LOCAL"],
  ])("judges a name that has the addresses %j", async (addresses, code) => {
    const lookup = guardedLookup((_name, _options, done) =>
      done(
        null,
        addresses.map((address) => ({ address, family: 4 })),
      ),
    );
    for (const all of [true, false])
      expect(
        await new Promise((resolve) => lookup("a.example.com", { all }, (error) => resolve(error?.code ?? null))),
      ).toBe(code);
  });
});

describe("the rules of retrying", () => {
  const well = { pausedBecause: null, outages: 0, notBefore: null, lastSuccessAt: null };
  const fresh = { subjectId: "a", attempts: 0, firstFailedAt: null, nextAttemptAt: null };
  const answer = (status, more?) => ({ status, error: "no", ...more });

  it("wait under two seconds at first, then longer, up to ten minutes", () => {
    const waits = [0, 1, 2, 3, 50].map(
      (attempts) => afterFailure({ ...fresh, attempts }, answer(500), well, 0, 1e9).nextAttemptAt,
    );
    expect([waits[0] <= 1500, waits.toSorted((a, b) => a - b), waits[4]]).toEqual([true, waits, 600_000]);
  });

  it("set a change aside for a 503 only if others have gone through since", () => {
    const after = (lastSuccessAt) =>
      afterFailure({ ...fresh, firstFailedAt: 5 }, answer(503), { ...well, lastSuccessAt }, 100, 10).setAsideAt;
    expect([after(null), after(4), after(6)]).toEqual([null, null, 100]);
  });

  it("heed Retry-After, and probe a receiver that is down with one request", () => {
    const heads = [fresh, { ...fresh, subjectId: "b" }];
    const sent = (health, now) => nextToSend(heads, new Map(), health, now).length;
    const asked = healthAfter(well, [answer(429, { retryAfterMs: 9000 })], 0);
    const down = healthAfter({ ...well, outages: 20 }, [answer(null)], 0);
    expect([sent(asked, 8999), sent(asked, 9000), sent(down, 29_999), sent(down, 30_000)]).toEqual([0, 2, 0, 1]);
  });

  it("send retries first, and keep most lanes for new messages while many retries are due", () => {
    const many = (name, attempts) =>
      Array.from({ length: 30 }, (_, n) => ({ ...fresh, subjectId: `${name}${n}`, attempts }));
    const [retries, news] = [many("r", 1), many("n", 0)];
    const sent = (heads, sending = []) =>
      nextToSend(heads, new Map(sending.map((each) => [each.subjectId, each])), well, 0)
        .map(({ subjectId }) => subjectId[0])
        .join("");
    expect(sent([...news, ...retries])).toBe("rrrrnnnnnnnnnnnn");
    expect(sent([...news, ...retries], retries.slice(0, 15))).toBe("n");
    expect(sent(retries)).toBe("r".repeat(16));
  });
});
