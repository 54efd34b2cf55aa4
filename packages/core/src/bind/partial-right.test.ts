import fc from "fast-check";
import { expect, it } from "vitest";
import { _, late, partialRight, recipe } from "../index.ts";

const list = (...args) => args;

it("fills holes with the last arguments, and never passes a placeholder on", () => {
  expect(partialRight(list, 2, _, 4)(1, 3)).toEqual([1, 2, 3, 4]);
  expect(partialRight(list, _, 2, _)(3)).toEqual([undefined, 2, 3]);
});

it("reads a late argument at each call, and passes on this", () => {
  let reads = 0;
  function pair(n) {
    return [this, n];
  }
  const owner = {
    late: partialRight(
      pair,
      late(() => ++reads),
    ),
    plain: partialRight(pair, 0),
  };
  expect([owner.late(), owner.late(), owner.plain()]).toEqual([
    [owner, 1],
    [owner, 2],
    [owner, 0],
  ]);
});

it("reads back as one layer, which gives the same call as many", () => {
  expect(recipe(partialRight(partialRight(list, 2), 1))).toEqual({
    op: "partialRight",
    args: [list, 1, 2],
  });
  const slots = fc.array(fc.oneof(fc.constant(_), fc.nat(), fc.array(fc.nat())), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(slots), fc.array(fc.nat()), (layers, args) => {
      const flat = layers.reduce((fn, bound) => partialRight(fn, ...bound), list);
      const layered = layers.reduce((fn, bound) => partialRight(fn, ...bound).bind(null), list);
      expect(flat(...args)).toEqual(layered(...args));
    }),
  );
});

it("refuses what is not a function", () => {
  expect(() => partialRight(null)).toThrow("partialRight: fn must be a function, got null");
});
