import { expect, test } from "vitest";
import { compiled } from "../src/harness/compiled.ts";
import { source } from "../src/harness/source.ts";

const imports = { "@millrace/core": ["pipe"], "@millrace/iter": ["map", "sum"] };
const contender = compiled(source(imports, (expression) => `(xs, steps) => ${expression}`));

test("a compiled contender runs the compiler's output", async () => {
  const operation = await contender("pipe(xs, map((x) => x * 2), sum())");
  expect(operation([1, 2, 3])).toBe(12);
  expect(String(operation)).not.toMatch(/\.pipe\b/);
});

test("it fails unless every pipeline in it was compiled", async () => {
  await expect(contender("xs.length")).rejects.toThrow("The compiler found no pipeline");
  await expect(contender("pipe(xs, map(Math.abs), sum()) + pipe(xs, ...steps)")).rejects.toThrow(
    "The pipeline on line 3 was not compiled",
  );
});
