import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { scratchFile } from "./scratch.ts";

const PROGRAM = fileURLToPath(new URL("fixtures/small-heap.js", import.meta.url));

function run(megabytes, job) {
  const args = [`--max-old-space-size=${megabytes}`, PROGRAM, JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

it("reads large results back in the heap in which they were computed", () => {
  const job = { count: 75, file: scratchFile() };
  expect(run(64, job)).toMatchObject({ computed: 75 });
  expect(run(64, job)).toMatchObject({ cached: 75 });
});

// The same share of the heap as a million cells have of 512 MB.
it.each(["here", "inline", "threads"])("lists 118,750 failures in 64 MB (%s)", (on) => {
  const { computed, failed, last } = run(64, { count: 125_000, on });
  expect([computed, failed]).toEqual([6250, 118_750]);
  expect(last).toEqual({
    cell: { n: 124_999 },
    stack: expect.stringMatching(/^RangeError: cell 124999 diverged\n {4}at .*tasks\.js:/),
    code: "DIVERGED",
  });
});
