import { expect, test } from "vitest";
import { body, source } from "./source.ts";

test("each variant is written into the text, and its imports are found", async () => {
  const contender = source({ "node:path": ["extname as end"] }, (f) => `(xs) => xs.map(${f})`);
  const operation = await contender("(x) => end(x)");
  expect(operation(["a.js", "b.ts"])).toEqual([".js", ".ts"]);
  expect(String(await contender("(x) => x.length"))).toBe("(xs) => xs.map((x) => x.length)");
});

test("the body of a callback keeps any callbacks inside it", () => {
  expect(body("(w) => w.some((x) => x > 1)")).toBe("(w.some((x) => x > 1))");
});
