import { expect, test } from "vitest";
import { runTrial } from "../src/harness/trial.ts";

test("measures the first variant, and runs each in a copy of the module of its own", async () => {
  const module = new URL("fixtures/multiply.js", import.meta.url).href;
  const { figures, answers } = await runTrial({ module, row: "multiply", contender: "Millrace" });
  expect(figures).toEqual([20]);
  expect(answers).toEqual(
    [2, 3, 4, 5, 6, 7, 8].map((n) => [`${n}0 after 1 set-up`, `${n}00 after 1 set-up`]),
  );
});
