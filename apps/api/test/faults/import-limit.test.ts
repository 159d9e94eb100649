import { expect, it } from "vitest";
import { readLines } from "../../src/modules/sync/adapters/csv/text-lines.ts";

it("stops reading a file of undeclared size at 1 GiB", async () => {
  const line = Buffer.from(`${"x".repeat(2 ** 19 - 1)}\n`);
  async function* tooLong() {
    for (let count = 0; count < 2100; count++) yield line;
  }
  let lines = 0;
  const read = async () => {
    for await (const _line of readLines(tooLong())) lines++;
  };
  await expect(read()).rejects.toThrow("over 1 GiB");
  expect(lines).toBe(2048);
});
