import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

/** Runs code against the built package, with a heap of 512 MB, and gives what it prints. */
async function inSmallHeap(code: string): Promise<string> {
  const program = `
    import { partial } from "@millrace/core";
    import { decodeValue, encodeValue, fingerprint, seedFrom, task, toPlan } from "@millrace/task";
    const size = task("size", (list) => list.length);
    ${code}`;
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", program];
  const cwd = new URL("..", import.meta.url);
  return (await promisify(execFile)(process.execPath, flags, { cwd })).stdout.trim();
}

test.each([
  ["encodeValue(list) === JSON.stringify(list)", "true"],
  ["decodeValue(encodeValue(list)).length", "5000000"],
  ["fingerprint(size, list).length", "64"],
  ["typeof seedFrom(list)", "number"],
  ["toPlan(partial(size, list)).format", "1"],
])("with 5 million numbers, %s is %s", { timeout: 60_000 }, async (expression, printed) => {
  const code = `
    const list = Array.from({ length: 5_000_000 }, (_, i) => i / 7);
    console.log(${expression});`;
  expect(await inSmallHeap(code)).toBe(printed);
});

test.each([
  ["numbers", "Array(15_000).fill(Array(1000).fill(0.1 + 0.2))"],
  ["two-byte text", 'Array(30_000).fill("語".repeat(10_000))'],
])("a list of %s past the limit is refused", { timeout: 60_000 }, async (_what, list) => {
  const code = `try { encodeValue(${list}) } catch (error) { console.log(error.message) }`;
  expect(await inSmallHeap(code)).toMatch(/^encodeValue: value\[\d+\].* past the limit/);
});
