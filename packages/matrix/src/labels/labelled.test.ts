import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromFunction, labelled, matrix } from "../index.ts";

const axes = { size: [1, 2], colour: ["red", "green", "blue"] };
const sample = () => labelled(matrix([4, Number.NaN, 1, 1, undefined, 9], [2, 3]), axes);

it("reads, writes and selects by label, live", () => {
  const table = sample();
  const blue = table.select({ colour: "blue" });
  blue.set({ size: 1 }, 7);
  expect([table.get({ colour: "blue", size: 1 }), table.matrix.get(0, 2)]).toEqual([7, 7]);
  expect(blue.axes).toEqual({ size: [1, 2] });
  expect(blue.select({ size: 2 }).get({})).toBe(9);
});

it("maps every cell, missing ones too, and keeps the labels", () => {
  const table = sample();
  const shown = table.map((...args) => args.map(String).join());
  expect(shown.matrix.toFlat()).toEqual(["4", "NaN", "1", "1", "undefined", "9"]);
  expect(shown.axes).toEqual(axes);
  expect(table.get({ size: 1, colour: "red" })).toBe(4);
  expect(() => table.map("error")).toThrow('map: fn must be a function, got "error"');
});

describe("reductions", () => {
  it("skip missing cells", () => {
    const table = sample();
    expect([table.sum(), table.mean(), table.min(), table.max(), table.argmax()]).toEqual([
      15, 3.75, 1, 9, 5,
    ]);
    expect(table.sum("size").matrix.toFlat()).toEqual([5, 0, 10]);
    expect(table.min("size").matrix.toFlat()).toEqual([1, Number.NaN, 1]);
    expect(table.argmin("colour").toRows()).toEqual([
      { size: 1, value: 2 },
      { size: 2, value: 0 },
    ]);
    expect(table.max("colour", "size").get({})).toBe(9);
  });

  it("give the labels of the first extreme", () => {
    expect(sample().argminLabels()).toEqual({ size: 1, colour: "blue" });
    expect(sample().argmaxLabels()).toEqual({ size: 2, colour: "blue" });
    expect(() => sample().select({ colour: "green" }).argminLabels()).toThrow(
      "argminLabels: no cell holds a number",
    );
  });

  it("give the labels of the extremes along some axes, for each place on the others", () => {
    expect(sample().argminLabels("size").toRows()).toEqual([
      { colour: "red", value: { size: 2 } },
      { colour: "green", value: undefined },
      { colour: "blue", value: { size: 1 } },
    ]);
    expect(sample().argmaxLabels("colour").matrix.toFlat()).toEqual([
      { colour: "red" },
      { colour: "blue" },
    ]);
    expect(sample().argmaxLabels("colour", "size").get({})).toEqual({ size: 2, colour: "blue" });
    expect(() => sample().argmaxLabels("weight")).toThrow("argmaxLabels: there is no axis");
  });

  it("name a cell that is not a number by its labels", () => {
    const fits = labelled(matrix([undefined, 1, { error: 2 }, 3], [2, 2]), {
      a: [1, 2],
      b: [3, 4],
    });
    expect(() => fits.argminLabels()).toThrow(
      "argminLabels: the cell at { a: 2, b: 3 } must be a number, got an object; use map",
    );
    expect(() => fits.sum("a")).toThrow("sum: the cell at { b: 3, a: 2 } must be a number");
  });

  it("equal the plain ones when nothing is missing", () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });
    const ops = fc.constantFrom("sum", "mean", "min", "max", "argmin", "argmax");
    fc.assert(
      fc.property(shapes, fc.func(fc.nat(5)), ops, fc.nat(), (shape, fill, op, pick) => {
        const plain = fromFunction(shape, fill);
        const names = shape.map((size, axis) => [`a${axis}`, Array(size).keys()]);
        const table = labelled(plain, Object.fromEntries(names));
        const axis = pick % shape.length;
        expect(table[op]()).toBe(plain[op]());
        expect(table[op](`a${axis}`).matrix.toNested()).toEqual(plain[op](axis).toNested());
      }),
    );
  });
});

it("lists its rows in order, and never overwrites a label with a cell", () => {
  expect(sample().toRows("price")[5]).toEqual({ size: 2, colour: "blue", price: 9 });
  expect(() => labelled(matrix([1]), { value: [0] }).toRows()).toThrow("an axis is named value");
});

it("matches dates by their time, and keeps its own copy of the labels", () => {
  const day = [new Date(0), 0];
  const table = labelled(matrix(["date", "number"]), { day });
  day.reverse();
  expect([table.get({ day: new Date(0) }), table.get({ day: 0 })]).toEqual(["date", "number"]);
});

it.each(["__proto__", "constructor"])("treats %s as an ordinary axis", (name) => {
  const table = labelled(matrix([5, 3]), { [name]: ["a", "b"] });
  expect(table.get({ [name]: "b" })).toBe(3);
  expect(Object.entries(table.argminLabels())).toEqual([[name, "b"]]);
  expect(Object.keys(table.toRows()[0])).toEqual([name, "value"]);
  expect(() => table.get({})).toThrow(`axis ${name} needs a label`);
  expect(() => sample().sum(name)).toThrow("there is no axis");
});

it("prints its axes above its cells, and turns into JSON", () => {
  const table = labelled(matrix([1, 2]), { size: ["S", "M"] });
  expect(inspect(table)).toBe('size: ["S", "M"]\nMatrix [2]\n[1, 2]');
  expect(JSON.stringify(table)).toBe('{"axes":{"size":["S","M"]},"shape":[2],"data":[1,2]}');
});

it.each([
  [() => labelled([1], { a: [1] }), "labelled: matrix must be a Matrix, got an array"],
  [() => labelled(matrix([1]), { a: "x" }), 'labelled: axis a must be a list of labels, got "x"'],
  [() => labelled(matrix([1]), {}), "labelled: shape [1] needs 1 named axes, got 0"],
  [() => labelled(matrix([1]), { a: [1, 2] }), "axis 0 (a) has size 1, got 2 labels"],
  [() => labelled(matrix([1, 2]), { a: [1, 1] }), "axis a has the label 1 twice"],
  [
    () => sample().select({ size: 0.1 + 0.2 }),
    "axis size has no label 0.30000000000000004; it has [1, 2]",
  ],
  [
    () => sample().select({ weight: 1 }),
    'select: there is no axis "weight"; the axes are [size, colour]',
  ],
])("names what is wrong (%#)", (action, message) => {
  expect(action).toThrow(message);
});
