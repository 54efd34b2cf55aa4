import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFunction, matrix, span } from "../index.ts";

/** Every way to cut a list into consecutive groups, with a lone item both bare and wrapped. */
function groupings(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((_, i) => {
    const heads = i === 0 ? [items[0], [items[0]]] : [items.slice(0, i + 1)];
    return heads.flatMap((head) => groupings(items.slice(i + 1)).map((rest) => [head, ...rest]));
  });
}

test("every grouping reads and writes the same cell, on reversed axes too", () => {
  const axis = fc.record({
    size: fc.integer({ min: 1, max: 4 }),
    at: fc.nat(),
    back: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(axis, { maxLength: 6, size: "max" }), fc.boolean(), (axes, fromEnd) => {
      const m = fromFunction(
        axes.map(({ size }) => size),
        (...p) => p.join(),
      ).select(...axes.map(({ back }) => span(null, null, back ? -1 : 1)));
      const position = axes.map(({ size, at }) => (at % size) - (fromEnd ? size : 0));
      let want = axes
        .map(({ size, at, back }) => (back ? size - 1 - (at % size) : at % size))
        .join();
      for (const group of [...groupings(position), [[position]], [Int32Array.from(position)]]) {
        expect(m.get(...group)).toBe(want);
        want += "!";
        m.set(...group, want);
      }
      expect(m.toFlat().filter((cell) => cell.endsWith("!"))).toEqual([want]);
    }),
  );
});

test.each([1, 2, 3, 4, 5])(
  "a bad position on any of %i axes is named, and nothing is written",
  (axes) => {
    const shape = [2, 3, 4, 5, 6].slice(0, axes);
    const m = fromFunction(shape, () => 0);
    shape.forEach((size, axis) => {
      const where = `axis ${axis} of size ${size}`;
      const outside = (p) => [p, new RangeError(`position ${p} is out of range for ${where}`)];
      const wrong = (Kind, p, text = `${p}`) => [
        p,
        new Kind(`the position on ${where} must be an integer, got ${text}`),
      ];
      for (const [bad, error] of [
        ...[size, -size - 1, 2 ** 32].map(outside),
        ...[0.5, NaN, Infinity].map((p) => wrong(RangeError, p)),
        ...[undefined, null, true].map((p) => wrong(TypeError, p)),
        wrong(TypeError, "1", '"1"'),
        wrong(TypeError, 1n, "1n"),
      ]) {
        for (const group of groupings(shape.map((_, k) => (k === axis ? bad : 0)))) {
          expect(() => m.get(...group)).toThrow(new error.constructor(`get: ${error.message}`));
          expect(() => m.set(...group, 1)).toThrow(new error.constructor(`set: ${error.message}`));
        }
      }
    });
    expect(m.toFlat()).not.toContain(1);
  },
);

test("too few or too many positions are refused in any grouping", () => {
  for (let axes = 0; axes <= 5; axes++) {
    const m = matrix([7], Array(axes).fill(1));
    for (let count = 0; count <= 6; count++) {
      if (count === axes) continue;
      for (const group of groupings(Array(count).fill(0))) {
        expect(() => m.get(...group)).toThrow(`each axis, ${axes} in all, got ${count}`);
        expect(() => m.set(...group, 0)).toThrow(`each axis, ${axes} in all, got ${count}`);
      }
    }
  }
  expect(() => matrix([7], []).set()).toThrow("set: expected a position and a value");
});

test("the last argument of set is the value, even an array or undefined", () => {
  const m = matrix([0, 0], [1, 2]);
  m.set(0, 0, [0, 1]);
  m.set([0, 1], undefined);
  expect(m.toFlat()).toEqual([[0, 1], undefined]);
});

test("a group that holds itself, or is endless, is refused", () => {
  const loop = [];
  loop.push(loop);
  expect(() => matrix([1]).get(loop)).toThrow("grouped at most 32 deep");
  expect(() => matrix([1]).get(Array(2 ** 31))).toThrow("got more than 32");
});
