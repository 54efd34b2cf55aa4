import { expect, test } from "vitest";
import { describeIdentity, shortIdentity } from "./index.ts";

test("a hash is shortened, and a version only when a limit is given", () => {
  const [hash, version] = ["#0123456789abcdef", "v2024-01-01-second"];
  expect([hash, version].map(shortIdentity)).toEqual(["#0123456789ab", version]);
  expect(describeIdentity(hash)).toBe("source #0123456789ab");
  expect(describeIdentity(version)).toBe("version 2024-01-01-second");
  expect(describeIdentity(version, 4)).toBe("version 2024");
});
