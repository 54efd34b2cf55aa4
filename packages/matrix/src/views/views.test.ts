import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { full, matrix, outer, span, zeros } from "../index.ts";

const counting = (shape) => matrix([...Array(shape.reduce((a, b) => a * b, 1)).keys()], shape);

it("transpose, squeeze and along write through", () => {
  const m = zeros([2, 1, 3]);
  m.transpose().set(2, 0, 1, 7);
  m.squeeze(1).set(0, 0, 8);
  for (const column of m.along(-1)) column.set(0, 0, column.get(0, 0) + 1);
  expect(m.toFlat()).toEqual([9, 1, 1, 0, 0, 7]);
});

it("a broadcast is live but read-only, and so are its views", () => {
  const row = matrix([1, 2]);
  const wide = row.broadcastTo([3, 2]);
  row.set(0, 5);
  expect(wide.get(2, 0)).toBe(5);
  expect(() => wide.transpose().select(0).set(0, 1)).toThrow("read-only");
});

describe("reshape", () => {
  /** Whether some strides lead to these addresses, found without regard to how they arose. */
  function isStrided(addresses, shape) {
    const table = matrix(addresses, shape);
    const origin = shape.map(() => 0);
    const stride = shape.map((size, axis) =>
      size > 1 ? table.get(origin.with(axis, 1)) - addresses[0] : 0,
    );
    return [...table.entries()].every(
      ([position, address]) =>
        position.reduce((sum, i, axis) => sum + i * stride[axis], addresses[0]) === address,
    );
  }

  it("keeps the order of cells, and copies only when no strides would do", () => {
    const cases = fc
      .array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 4 })
      .chain((shape) =>
        fc.tuple(
          fc.constant(shape),
          fc.tuple(...shape.map(() => fc.constantFrom(1, 1, 1, -1, 2))),
          fc.oneof(
            fc.constant([...shape.keys()]),
            fc.shuffledSubarray([...shape.keys()], { minLength: shape.length }),
          ),
          fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: 4 }),
        ),
      );
    fc.assert(
      fc.property(cases, ([shape, steps, order, wishes]) => {
        const base = counting(shape);
        const view = base.select(...steps.map((step) => span(null, null, step))).transpose(order);
        const cells = view.toFlat();
        let left = cells.length;
        const sizes = wishes.filter((size) => {
          if (left % size !== 0) return false;
          left /= size;
          return true;
        });
        const reshaped = view.reshape([...sizes, -1]);
        expect([reshaped.shape, reshaped.toFlat()]).toEqual([[...sizes, left], cells]);
        reshaped.set(
          reshaped.shape.map(() => 0),
          "changed",
        );
        expect(base.toFlat().includes("changed")).toBe(isStrided(cells, reshaped.shape));
      }),
      { numRuns: 1500 },
    );
  });
});

it("full and outer fill every cell", () => {
  expect(full([2], 0.5).toStrided().data).toEqual(Float64Array.of(0.5, 0.5));
  expect(full([2], [1]).toFlat()).toEqual([[1], [1]]);
  expect(outer((x, y) => x + y, "ab", new Set([1, 2])).toNested()).toEqual([
    ["a1", "a2"],
    ["b1", "b2"],
  ]);
});

it.each([
  [
    (m) => m.transpose([0, 0]),
    "transpose: axes must name each axis of shape [2, 3] once, got [0, 0]",
  ],
  [(m) => m.reshape([4, -1]), "reshape: shape [2, 3] has 6 cells, which do not fit [4, -1]"],
  [(m) => m.squeeze(1), "squeeze: axis 1 must have size 1, got size 3"],
  [(m) => m.broadcastTo([3, 3]), "broadcastTo: shape [2, 3] does not broadcast to [3, 3]"],
  [(m) => m.along(2), "along: axis 2 is out of range for shape [2, 3]"],
])("an error names the axis or both shapes (%#)", (action, message) => {
  expect(() => action(zeros([2, 3]))).toThrow(new RangeError(message));
});
