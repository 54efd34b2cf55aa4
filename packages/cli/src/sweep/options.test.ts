import { expect, test } from "vitest";
import { parseTimeout } from "./options.ts";

test("a timeout is read in its unit, and a bare number in milliseconds", () => {
  const times = ["500ms", "30s", "2m", "1.5h", "250"].map(parseTimeout);
  expect(times).toEqual([500, 30_000, 120_000, 5_400_000, 250]);
});

test.for(["0", "0s", "-1s", "", "s", "1e3", "2 days"])("the timeout %j is refused", (text) => {
  expect(() => parseTimeout(text)).toThrow("a time above 0");
});
