import fc from "fast-check";
import { expect, test } from "vitest";
import { rowMajor } from "./layout.ts";
import { Runs } from "./runs.ts";

const addresses = ({ shape, stride, offset }) =>
  shape.reduce(
    (outer, size, k) =>
      outer.flatMap((at) => Array.from({ length: size }, (_, i) => at + i * stride[k])),
    [offset],
  );

test("layouts are walked in step, whatever their strides", () => {
  const axis = fc.tuple(fc.nat(3), fc.integer({ min: -6, max: 6 }));
  fc.assert(
    fc.property(fc.array(axis, { maxLength: 5 }), (axes) => {
      const shape = axes.map(([size]) => size);
      const layouts = [
        { shape, stride: axes.map(([, step]) => step), offset: 99 },
        rowMajor(shape),
      ];
      const runs = new Runs(...layouts);
      const seen = [[], []];
      while (runs.next()) {
        for (const k of [0, 1]) {
          for (let i = 0; i < runs.length; i++) seen[k].push(runs.starts[k] + i * runs.steps[k]);
        }
      }
      expect(seen).toEqual(layouts.map(addresses));
    }),
    { numRuns: 1000 },
  );
});

test("cells without gaps are one run", () => {
  expect(new Runs(rowMajor([2, 1, 3, 4])).length).toBe(24);
});
