import { once } from "node:events";
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { flow, pipe } from "@millrace/core";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import * as a from "../../src/async/index.ts";
import { forbidUnhandledRejections, tick } from "./support.ts";

forbidUnhandledRejections();

const folder = mkdtempSync(join(tmpdir(), "millrace-unread-"));
afterAll(() => rmSync(folder, { recursive: true }));
const [short, long, missing] = ["short", "long", "missing"].map((name) => join(folder, name));
writeFileSync(short, "a\nb\nc\n");
writeFileSync(long, "line\n".repeat(100_000));

const same = (x) => x;
const slowly = a.peek(() => sleep(10));
const linesOf = (path) => createInterface({ input: createReadStream(path) });
const closing = (stream) => new Promise((resolve) => stream.on("close", resolve));

describe.each([
  ["flatten", (paths, open) => a.flatten()(paths.map(open))],
  ["flatten of a set", (paths, open) => a.flatten()(new Set(paths.map(open)))],
  ["flatMap", (paths, open) => a.flatMap(same)(paths.map(open))],
  ["merge", (paths, open) => a.merge(...paths.map(open))],
  ["buffer", (paths, open) => pipe(paths, a.map(open), a.buffer(2), a.flatten())],
  ["concurrent map", (paths, open) => pipe(paths, a.map(open, { concurrency: 3 }), a.flatten())],
])("files that wait in %s", (_name, joined) => {
  test.each([(path) => createReadStream(path), linesOf])("fail the pipeline (%#)", async (open) => {
    const items = joined([short, missing], open);
    await expect(pipe(items, slowly, a.count())).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("are closed on an early exit", async () => {
    const streams = [];
    const open = (path) => streams[streams.push(createReadStream(path)) - 1];
    await pipe(joined([long, long, long], open), a.first());
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true, true]);
  });

  test("lose no lines", async () => {
    expect(await pipe(joined([short, short], linesOf), a.count())).toBe(6);
  });
});

test("a source that fails before its pass begins fails the pass", async () => {
  for (const step of [a.map(same), a.buffer(1), a.cached(), a.merge]) {
    const stream = createReadStream(missing);
    const items = step(stream);
    await closing(stream);
    await expect(a.count()(items)).rejects.toMatchObject({ code: "ENOENT" });
  }
});

test("streams that are only items are left open", async () => {
  const streams = [new PassThrough(), new PassThrough()];
  await pipe(
    streams,
    a.buffer(2),
    a.flatMap((stream) => [stream.readable]),
    a.first(),
  );
  expect(streams.map((stream) => stream.destroyed)).toEqual([false, false]);
});

describe("a readline interface", () => {
  test("keeps its lines for a late pass, and refuses a second", async () => {
    const lines = linesOf(short);
    const items = a.map(same)(lines);
    await once(lines, "close");
    expect(await a.toArray()(items)).toEqual(["a", "b", "c"]);
    await expect(a.toArray()(items)).rejects.toThrow("already read once");
  });

  test("fails if it has dropped all its lines, and warns if it has dropped some", async () => {
    const lines = linesOf(short);
    await once(lines, "close");
    await expect(a.count()(lines)).rejects.toThrow("with no await in between");

    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const input = new PassThrough();
    const partial = createInterface({ input });
    input.write("a\n");
    await tick();
    const rest = a.toArray()(partial);
    input.end("b\n");
    expect(await rest).toEqual(["b"]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("drops the lines"));
  });

  test("has its file closed on an early exit, and no other input", async () => {
    const input = new PassThrough();
    const both = [linesOf(long), createInterface({ input })];
    const firsts = both.map(a.first());
    input.write("line\n");
    expect(await Promise.all(firsts)).toEqual(["line", "line"]);
    expect(both.map((lines) => lines.input.destroyed)).toEqual([true, false]);
  });
});

test("a second pass over a generator behind an iterable, or over inner streams, throws", async () => {
  const generator = (async function* () {})();
  const inputs = [
    { [Symbol.asyncIterator]: () => generator },
    a.flatten()([createReadStream(short)]),
  ];
  for (const input of inputs) {
    await a.count()(input);
    await expect(a.count()(input)).rejects.toThrow("already read once");
  }
});

test.each([Symbol.iterator, Symbol.asyncIterator])(
  "%s is used as `for await` uses it",
  async (key) => {
    const read = (iterator, steps = a.toArray()) => steps({ [key]: () => iterator });
    const end = Object.defineProperty({ done: true }, "value", { get: expect.unreachable });
    const results = [{ value: 1 }, end];
    const iterator = {
      next() {
        this.next = undefined;
        return results.shift();
      },
    };
    expect(await read(iterator)).toEqual([1]);
    await expect(read({ next: () => 1 })).rejects.toThrow(TypeError);
    const closesBadly = { next: () => ({ value: 1 }), return: () => 1 };
    await expect(read(closesBadly, flow(a.take(1), a.count()))).rejects.toThrow(TypeError);
  },
);

test("merge can be nested 20,000 deep", async () => {
  let all = [];
  for (let n = 0; n < 20_000; n++) all = a.merge(all, [1]);
  expect(await a.sum()(all)).toBe(20_000);
});
