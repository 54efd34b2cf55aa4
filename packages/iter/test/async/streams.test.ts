import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { pipe } from "@millrace/core";
import { describe, expect, test } from "vitest";
import { buffer, first, join, map, merge, take, toArray } from "../../src/async/index.ts";
import { range } from "../../src/index.ts";
import { DONE, drain, forbidUnhandledRejections, never, probe, tick } from "./support.ts";

forbidUnhandledRejections();

function nodeStream() {
  const handle = { closes: 0 };
  const stream = new Readable({
    objectMode: true,
    read() {},
    destroy(error, done) {
      handle.closes++;
      done(error);
    },
  });
  return Object.assign(handle, {
    stream,
    push: (item) => stream.push(item),
    end: () => stream.push(null),
    fail: (error) => stream.destroy(error),
  });
}

function webStream() {
  const handle = { closes: 0 };
  handle.stream = new ReadableStream({
    start(controller) {
      handle.push = (item) => controller.enqueue(item);
      handle.end = () => controller.close();
      handle.fail = (error) => controller.error(error);
    },
    cancel: () => void handle.closes++,
  });
  return handle;
}

const notIterable = (make) => () => {
  const handle = make();
  handle.stream[Symbol.asyncIterator] = undefined;
  return handle;
};

describe.each([
  ["a Node stream", nodeStream],
  ["a Node stream that is not iterable", notIterable(nodeStream)],
  ["a web stream", webStream],
  ["a web stream that is not iterable", notIterable(webStream)],
])("%s", (_name, make) => {
  test("is read to its end, once", async () => {
    const { stream, push, end } = make();
    const result = toArray()(stream);
    for (const item of [1, 2]) {
      push(item);
      await tick();
    }
    end();
    expect(await result).toEqual([1, 2]);
    expect(stream.locked).toBeFalsy();
    await expect(toArray()(stream)).rejects.toThrow(
      "The input was already read once: use cached() to read it again",
    );
  });

  test("passes on its error", async () => {
    const { stream, push, fail } = make();
    const result = drain(map(String)(stream));
    push(1);
    await tick();
    fail(new Error("broken"));
    expect(await result).toEqual({ items: ["1"], error: "broken" });
    expect(stream.locked).toBeFalsy();
  });

  test.each([0, 1])("is closed by take(%i)", async (count) => {
    const handle = make();
    handle.push(1);
    expect(await pipe(handle.stream, take(count), toArray())).toHaveLength(count);
    expect(handle.closes).toBe(1);
    expect(handle.stream.locked).toBeFalsy();
  });

  test.each([0, 1])("is closed with %i reads pending", async (reads) => {
    for (const step of [map(String), buffer(2), merge]) {
      const handle = make();
      const iterator = step(handle.stream)[Symbol.asyncIterator]();
      const pending = Array.from({ length: reads }, () => iterator.next());
      await tick();
      await iterator.return();
      expect(handle.closes).toBe(1);
      expect(await Promise.all(pending)).toEqual(pending.map(() => DONE));
      await tick();
      expect(handle.stream.locked).toBeFalsy();
      if (reads === 0) expect(handle.stream.eventNames?.() ?? []).toEqual([]);
    }
  });
});

test("a Node stream that is destroyed before its end is an error", async () => {
  for (const { stream } of [nodeStream(), notIterable(nodeStream)()]) {
    const result = toArray()(stream);
    stream.destroy();
    await expect(result).rejects.toThrow(/close/);
  }
});

test("a file that fails to open after an early exit does not end the process", async () => {
  const stream = createReadStream(new URL("./no-such-file", import.meta.url));
  expect(await pipe(stream, take(0), toArray())).toEqual([]);
  await new Promise((resolve) => stream.on("close", resolve));
});

test.each([
  ["between reads", map(String)],
  ["with a read pending", buffer(2)],
])("a server can still answer after it stops reading a request %s", async (_when, step) => {
  const server = createServer(async (incoming, response) => {
    response.end(await pipe(incoming, step, first()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const client = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
    client.write("hello");
    const [response] = await once(client, "response");
    expect(await join("")(response)).toBe("hello");
    client.destroy();
  } finally {
    server.close().closeAllConnections();
  }
});

test("sequences, operators and terminals all have a place in stream.pipeline", async () => {
  const double = map(async (n) => n * 2, { concurrency: 2 });
  expect(await pipeline(Readable.from([1, 2, 3]), double, toArray())).toEqual([2, 4, 6]);
  expect(await pipeline(Readable.from(range(Infinity)), double, take(2), toArray())).toEqual([
    0, 2,
  ]);

  const source = probe(range(Infinity));
  const full = new Writable({ objectMode: true, write: (_, __, done) => done(new Error("full")) });
  await expect(pipeline(double(source), full)).rejects.toThrow("full");
  await tick();
  expect(source.closes).toBe(1);
});

test("Readable.from reads a sequence, and destroying it closes a stuck source", async () => {
  expect(await Readable.from(map(String)(range(2))).toArray()).toEqual(["0", "1"]);

  const source = probe([1], { wait: never });
  const stream = Readable.from(map(String)(source)).resume();
  await tick();
  await once(stream.destroy(), "close");
  expect(source).toMatchObject({ pulls: 1, closes: 1 });
});
