import { homedir } from "node:os";
import { expect, test } from "vitest";
import { expandHome } from "./index.ts";

test("a leading ~ is the home folder", () => {
  expect(expandHome("~")).toBe(homedir());
  expect(expandHome("~/a/b.db")).toBe(`${homedir()}/a/b.db`);
  expect(expandHome("~/a/")).toBe(`${homedir()}/a/`);
});

test.each(["", "./~/a", "a/~/b", "~a/b", "~$lock.csv", "redis://host"])(
  "%j is unchanged",
  (path) => {
    expect(expandHome(path)).toBe(path);
  },
);
