import fc from "fast-check";
import { expect, test } from "vitest";
import { adapt, labelled, matrix } from "../index.ts";

const EDGE = 2n ** 53n;
const REFUSAL = "a result from bigints must fit a float64 exactly";

function expectExact(compute, exact: bigint) {
  if (BigInt(Number(exact)) === exact) expect(compute() + 0).toBe(Number(exact));
  else expect(compute).toThrow(`${REFUSAL}, got ${exact};`);
}

const integer = fc
  .tuple(fc.constantFrom(0n, 2n ** 27n, EDGE / 2n, EDGE, -EDGE, 2n ** 62n), fc.bigInt(-3n, 3n))
  .map(([base, offset]) => base + offset);
const storage = fc.constantFrom(
  (cells) => matrix(BigInt64Array.from(cells)),
  (cells) => matrix(cells),
  (cells) => adapt([BigInt64Array.from(cells)]).select(0),
);

test("a reduction of bigints is exact or refused, whole, along an axis and by label", () => {
  const property = fc.property(fc.array(integer, { minLength: 1 }), storage, (cells, make) => {
    const m = make(cells);
    const sorted = cells.toSorted((a, b) => Number(a - b));
    const exact = { sum: cells.reduce((a, b) => a + b), min: sorted[0], max: sorted.at(-1) };
    for (const [op, value] of Object.entries(exact)) {
      expectExact(() => m[op](), value);
      expectExact(() => m.reshape([-1, 1])[op](0).get(0), value);
      expectExact(() => labelled(m, { at: cells.keys() })[op](), value);
    }
  });
  fc.assert(property);
});

test("arithmetic on bigints is exact or refused", () => {
  const property = fc.property(integer, integer, storage, (a, b, make) => {
    for (const [op, value] of Object.entries({ add: a + b, sub: a - b, mul: a * b })) {
      expectExact(() => make([a])[op](b).get(0), value);
      expectExact(
        () =>
          make([0n, a])
            .select("1:")
            [op](make([b]))
            .get(0),
        value,
      );
    }
  });
  fc.assert(property);
});

test("the greatest of two neighbours past 2 ** 53 is not rounded to the lesser", () => {
  const m = matrix(BigUint64Array.of(EDGE, EDGE + 1n));
  expect(() => m.max()).toThrow(`max: ${REFUSAL}, got 9007199254740993; use map(Number)`);
  expect([m.mean(), m.select("1:").mean(), m.div(1).get(1)]).toEqual([2 ** 53, 2 ** 53, 2 ** 53]);
  expect([m.min(), m.get(m.argmax()), m.map(Number).max()]).toEqual([2 ** 53, EDGE + 1n, 2 ** 53]);
});

test("fractions, infinities and numbers beside bigints behave as in float64", () => {
  const nanoseconds = matrix(BigInt64Array.of(1_700_000_000_500_000_001n));
  expect([nanoseconds.div(1e9).get(0), nanoseconds.div(-1e9).get(0)]).toEqual([
    1_700_000_000.5, -1_700_000_000.5,
  ]);
  expect(nanoseconds.mul(2 ** -20).get(0)).toBe(1_700_000_000.5e9 / 2 ** 20);
  expect([nanoseconds.div(0).get(0), nanoseconds.add(NaN).get(0)]).toEqual([Infinity, NaN]);
  expect(matrix([EDGE + 1n, -EDGE, 0.5, true]).sum()).toBe(2.5);
  expect(matrix([EDGE + 1n, -EDGE, 0n]).mean()).toBe(1 / 3);
  expect([matrix([EDGE + 1n, NaN]).sum(), matrix([EDGE + 1n, NaN]).max()]).toEqual([NaN, NaN]);
  expect(() => matrix([2 ** 53, 1n]).sum()).toThrow(REFUSAL);
  expect(() =>
    matrix([EDGE - 1n])
      .broadcastTo([3])
      .sum(),
  ).toThrow(REFUSAL);
});
