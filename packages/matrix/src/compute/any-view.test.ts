import fc from "fast-check";
import { expect, test } from "vitest";
import { adapt, matrix, span } from "../index.ts";

const typed = [
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Uint8ClampedArray,
];
const storages = [
  ...typed.map((Kind) => (cells) => matrix(Kind.from(cells))),
  (cells) => matrix(cells),
  (cells) => matrix(cells.map((x) => x > 0)),
  (cells) => matrix(BigInt64Array.from(cells, BigInt)),
  (cells) => adapt({ shape: [cells.length], get: ([i]) => cells[i] }),
];

/** Small shapes, and ones with an axis longer than a block. */
const shapes = fc.oneof(
  fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 4 }),
  fc
    .tuple(fc.integer({ min: 120, max: 600 }), fc.integer({ min: 1, max: 3 }))
    .chain((sizes) => fc.shuffledSubarray([...sizes, 2], { minLength: 2 })),
);

/** A view of the shape over any storage, transposed, stepped, reversed and repeated at random. */
function views(shape) {
  const axes = [...shape.keys()];
  return fc
    .tuple(
      fc.constantFrom(...storages),
      fc.shuffledSubarray(axes, { minLength: axes.length }),
      fc.tuple(...axes.map(() => fc.constantFrom(1, 1, 1, -1, 2, 0))),
      fc.nat(1000),
    )
    .map(([store, order, steps, seed]) => {
      const sizes = shape.map((size, axis) => size * Math.abs(steps[axis]) || 1);
      const length = sizes.reduce((a, b) => a * b, 1);
      return store(Array.from({ length }, (_, i) => ((i + seed) ** 2 % 1009) - 500))
        .reshape(order.map((axis) => sizes[axis]))
        .transpose(axes.map((axis) => order.indexOf(axis)))
        .select(...steps.map((step) => span(null, null, step || 1)))
        .broadcastTo(shape);
    });
}

const numbers = (m) => m.toFlat().map(Number);
const total = (xs) => xs.reduce((a, b) => a + b, 0);

const operators = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
};

const reductions = {
  sum: total,
  mean: (xs) => total(xs) / xs.length,
  min: (xs) => Math.min(...xs),
  max: (xs) => Math.max(...xs),
  argmin: (xs) => xs.indexOf(Math.min(...xs)),
  argmax: (xs) => xs.indexOf(Math.max(...xs)),
};

test("arithmetic, zipWith and map agree with plain lists on any views", () => {
  const pairs = fc
    .tuple(shapes, fc.nat(2))
    .chain(([shape, fewer]) => fc.tuple(views(shape), views(shape.slice(fewer))));
  fc.assert(
    fc.property(
      pairs,
      fc.boolean(),
      fc.constantFrom(...Object.keys(operators)),
      (pair, swap, op) => {
        const { shape } = pair[0];
        const [a, b] = swap ? [pair[1], pair[0]] : pair;
        const [xs, ys] = [a, b].map((m) => numbers(m.broadcastTo(shape)));
        const want = xs.map((x, i) => operators[op](x, ys[i]));
        for (const got of [a[op](b), a.zipWith(b, (x, y) => operators[op](Number(x), Number(y)))]) {
          expect([got.shape, got.toFlat()]).toEqual([shape, want]);
        }
        expect(a.map(Number).toFlat()).toEqual(numbers(a));
      },
    ),
    { numRuns: 200 },
  );
});

test("reductions agree with plain lists on any view, whole and along every axis", () => {
  fc.assert(
    fc.property(shapes.chain(views), (m) => {
      const cells = numbers(m);
      for (const [op, reduce] of Object.entries(reductions)) expect(m[op]()).toBe(reduce(cells));
      m.shape.forEach((size, axis) => {
        const others = [...m.shape.keys()].filter((other) => other !== axis);
        const lanes = [
          ...m
            .transpose([...others, axis])
            .reshape([-1, size])
            .along(0),
        ].map(numbers);
        for (const [op, reduce] of Object.entries(reductions)) {
          const got = m[op](axis);
          expect(got.shape).toEqual(others.map((other) => m.shape[other]));
          expect(got.toFlat()).toEqual(lanes.map(reduce));
        }
      });
    }),
  );
});
