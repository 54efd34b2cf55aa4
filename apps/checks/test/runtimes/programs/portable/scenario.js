// What the first four packages must do on every runtime. The answers are in portable.test.ts.
import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
import * as stream from "@millrace/iter/async";
import { adapt, fromFunction, labelled, matrix, span } from "@millrace/matrix";
import { decodeNpy, encodeNpy } from "@millrace/matrix/npy";
import { byValue, graph, lazy, memoize } from "@millrace/memo";

const { _, compile, curry, explain, flow, partial, partialNamed, pipe } = core;

/** Enough items for a pipeline to move to a generated loop. */
const HOT = 30_000;

const later = (value, ms) => new Promise((resolve) => setTimeout(resolve, ms, value));

function messageOf(attempt) {
  try {
    return attempt();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function composing() {
  const add = curry((a, b) => a + b);
  const area = partialNamed(({ w, h }) => w * h, { h: 4 });
  return {
    curried: [1, 2].map(add(10)),
    named: area({ w: 3 }),
    explained: explain(flow(iter.map(Math.abs), iter.sum(), partial(Math.pow, _, 2))),
    refused: messageOf(() => iter.chunk(0)),
  };
}

function compiling() {
  const distance = compile(flow((a, b) => a - b, partial(Math.pow, _, 2), Math.sqrt));
  return [distance(3, 8), distance(8, 1)];
}

function hotFlow() {
  const isEven = (n) => n % 2 === 0;
  const evenSquares = flow(iter.filter(isEven), iter.map(partial(Math.pow, _, 2)), iter.sum());
  const digits = Array.from({ length: 10 }, (_item, i) => i);
  return {
    long: evenSquares(Float64Array.from({ length: HOT }, (_item, i) => i)),
    often: [...new Set(Array.from({ length: HOT / 10 }, () => evenSquares(digits)))],
  };
}

function hotPipe() {
  let closed = 0;
  function* naturals() {
    try {
      for (let n = 0; ; n++) yield n;
    } finally {
      closed++;
    }
  }
  const last = pipe(
    naturals(),
    iter.flatMap((n) => [n, -n]),
    iter.windows(3),
    iter.take(HOT),
    iter.last(),
  );
  return { last, closed };
}

function hotGrid() {
  const cells = iter.grid({ x: iter.range(200), y: iter.range(200) });
  const best = iter.minBy(({ x, y }) => (x - 150) ** 2 + (y - 7) ** 2);
  const sizes = iter.countBy(({ x, y }) => Math.sign(x - y));
  return { best: best(cells), sizes: [...sizes(cells)] };
}

function sorting() {
  const longestFirst = iter.sortBy(iter.desc(core.prop("length")), core.identity);
  return [...pipe("to be or not to be".split(" "), iter.unique(), longestFirst)];
}

async function streaming() {
  let cancelled = false;
  let next = 1;
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue(next++),
    cancel: () => {
      cancelled = true;
    },
  });
  const chunks = await pipe(
    source,
    stream.map((n) => later(n * n, 6 - (n % 3) * 3), { concurrency: 3 }),
    stream.take(5),
    stream.chunk(2),
    stream.toArray(),
  );
  const signal = AbortSignal.abort(new Error("enough"));
  const aborted = pipe([1], stream.map(later, { signal }), stream.toArray());
  return { chunks, cancelled, aborted: await aborted.catch((error) => error.message) };
}

function remembering() {
  const fib = memoize((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
  const area = memoize(({ w, h }) => w * h, { key: byValue, max: 2 });
  for (const w of [1, 2, 3]) area({ w, h: 5 });
  const weak = memoize(Object.keys, { weak: true });
  weak(Math);
  return {
    fib: [fib(70), fib.stats()],
    kept: [1, 2, 3].map((w) => area.has({ h: 5, w })),
    weak: [weak.has(Math), weak.has(JSON)],
    lazy: lazy(JSON.parse, "[1]")(),
  };
}

async function graphing() {
  let sums = 0;
  const order = graph()
    .node("net", ({ price, count }) => {
      sums++;
      return later(price * count, 1);
    })
    .node("gross", async (read) => (await read.net) * (1 + read.tax));
  const run = order.run({ price: 4, count: 2, tax: 0.25 });
  return { gross: [await run.gross, await order.update(run, { tax: 0.5 }).gross], sums };
}

function indexing() {
  const m = matrix(Float64Array.of(1, 2, 3, 4, 5, 6), [2, 3]);
  const large = fromFunction([200, 200], (row, column) => row - column);
  const nested = [[0, 0]];
  adapt(nested).set(0, -1, 9);
  return {
    picked: m.select("::-1", [0, 2]).toNested(),
    broadcast: m.add(m.select(0, span())).toNested(),
    means: m.mean(0).toFlat().join(),
    large: [large.mul(large).sum(), large.add(large.transpose()).max()],
    lowest: labelled(m.mul(-1), { a: ["x", "y"], b: [1, 2, 3] }).argminLabels(),
    nested,
  };
}

function saving() {
  const bytes = encodeNpy(matrix(Int16Array.of(1, 2, 3, -4, -5, -6), [2, 3]));
  const large = decodeNpy(encodeNpy(matrix(BigInt64Array.of(2n ** 62n + 1n))));
  return {
    header: new TextDecoder().decode(bytes.subarray(10, 128)).trim(),
    cells: [...bytes.subarray(128)],
    decoded: decodeNpy(bytes).toNested(),
    large: String(large.get(0)),
  };
}

export const parts = {
  composing,
  compiling,
  hotFlow,
  hotPipe,
  hotGrid,
  sorting,
  streaming,
  remembering,
  graphing,
  indexing,
  saving,
};
