import { expect, test } from "vitest";
import { adapt, ellipsis, fromFunction, matrix, span } from "../index.ts";

/** Cells behind `get` and `set`, where `check` may throw to refuse a write. */
function guarded(cells, check) {
  return adapt({
    shape: [cells.length],
    get: ([i]) => cells[i],
    set([i], value) {
      check(i, value);
      cells[i] = value;
    },
  });
}

test("an array is the list of items, and anything else is one item", () => {
  const after = (index) => {
    const m = matrix([0, 0, 0, 0], [2, 2]);
    m.assign(index, 1);
    return m.toFlat().join("");
  };
  expect([[0, 1], [[0, 1]], [], 1, ":, 0", span(1), ellipsis].map(after)).toEqual(
    "0100 1111 1111 0011 1010 0011 1111".split(" "),
  );
  expect(after(Int32Array.of(1))).toBe("0011");
  expect(after(matrix([true, false, false, true], [2, 2]))).toBe("1001");
});

test("only a matrix broadcasts: an array goes whole into each cell", () => {
  const cells = [0, 0];
  const pair = [1, 2];
  matrix(cells).assign(":", pair);
  expect(cells.map((cell) => cell === pair)).toEqual([true, true]);
});

test.each([Array, Float64Array])("an overlapping view is as if copied first (%o)", (Kind) => {
  const m = matrix(Kind.of(1, 2, 3, 4));
  m.assign("1:", m.select(":-1"));
  expect(m.toFlat()).toEqual([1, 1, 2, 3]);
  m.assign([[3, 2, 1, 0]], m);
  expect(m.toFlat()).toEqual([3, 2, 1, 1]);
  const square = m.reshape([2, 2]);
  square.assign([], square.transpose());
  expect(m.toFlat()).toEqual([3, 1, 2, 1]);
});

test("so are two kinds of typed array on one buffer", () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 0, 0, 0, 0);
  const words = new Uint16Array(bytes.buffer);
  matrix(words).assign(":", matrix(bytes.subarray(0, 4)));
  expect([...words]).toEqual([1, 2, 3, 4]);
});

test("so are two adapters of one source", () => {
  const rows = [
    [1, 2],
    [3, 4],
  ];
  adapt(rows).assign(ellipsis, adapt(rows).transpose());
  expect(rows.flat()).toEqual([1, 3, 2, 4]);
});

test("an index is read in full before the cells that hold it are written", () => {
  const m = matrix([1, 2, 0]);
  m.assign(m, matrix([7, 8, 9]));
  expect(m.toFlat()).toEqual([9, 7, 8]);
});

test.each([
  [[[0, 1, 2]], 9, "assign: position 2 is out of range for axis 0 of size 2"],
  [0, matrix([8, 9]), "a value of shape [2] does not broadcast to the selected shape [3]"],
  [0, matrix([8, 9], [2, 1]), "shape [2, 1] does not broadcast to the selected shape [3]"],
  ["0, 1 2", 9, 'assign: expected "," at character 6'],
  [undefined, 9, "assign: index item 0 must be"],
])("a bad index or shape changes nothing (%#)", (index, value, message) => {
  const m = fromFunction([2, 3], (a, b) => 3 * a + b);
  expect(() => m.assign(index, value)).toThrow(message);
  expect(m.toFlat()).toEqual([0, 1, 2, 3, 4, 5]);
});

test("a read-only matrix refuses, even through a view or for no cells", () => {
  const data = [1, 2];
  const m = matrix(data).broadcastTo([2, 2]);
  expect(() => m.select(0).assign([[0]], 9)).toThrow("assign: this matrix is read-only");
  expect(() => m.assign("0:0", 9)).toThrow(TypeError);
  expect(data).toEqual([1, 2]);
});

test.each([":", "[2, 1, 0]"])(
  "a value that typed storage refuses changes nothing (%s)",
  (index) => {
    const m = matrix(BigInt64Array.of(1n, 2n, 3n));
    expect(() => m.assign(index, matrix([7n, 8n, 9]))).toThrow(TypeError);
    expect(() => m.assign(index, 9)).toThrow(TypeError);
    expect(m.toFlat()).toEqual([1n, 2n, 3n]);
  },
);

test("a typed row among nested arrays that refuses a value changes nothing", () => {
  const rows = [[1, 2], BigInt64Array.of(3n, 4n)];
  expect(() => adapt(rows).assign(ellipsis, 9)).toThrow(TypeError);
  expect(rows).toEqual([[1, 2], BigInt64Array.of(3n, 4n)]);
});

test("a write that throws is undone, repeats too, and later cells are never touched", () => {
  const cells = [1, 2, 3, 4];
  const touched = new Set();
  const m = guarded(cells, (i) => {
    touched.add(i);
    if (i === 2) throw new Error("locked");
  });
  expect(() => m.assign([[0, 1, 0, 2, 3]], matrix([5, 6, 7, 8, 9]))).toThrow("locked");
  expect(cells).toEqual([1, 2, 3, 4]);
  expect([...touched]).toEqual([0, 1, 2]);
});

test("a cell that cannot be restored stops no other, and the first error is thrown", () => {
  const cells = [1, 2, 3];
  const m = guarded(cells, (i, value) => {
    if (i === 2 || value === 1) throw new Error(`no ${value} at ${i}`);
  });
  expect(() => m.assign(":", 9)).toThrow("no 9 at 2");
  expect(cells).toEqual([9, 2, 3]);
});

test("a value that cannot be read to its end changes nothing", () => {
  const m = matrix([1, 2]);
  const value = adapt({ shape: [2], get: ([i]) => (i === 0 ? 9 : JSON.parse("{")) });
  expect(() => m.assign(":", value)).toThrow(SyntaxError);
  expect(m.toFlat()).toEqual([1, 2]);
});

test("a typed array refuses a value that it would store as NaN or 0", () => {
  const bytes = Uint8Array.of(1, 2);
  for (const value of [[8, 9], Uint8Array.of(8, 9), undefined, null, {}, "red"]) {
    expect(() => matrix(bytes).assign(":", value)).toThrow("must be a number or a matrix");
  }
  expect([...bytes]).toEqual([1, 2]);
});

test("long runs between any two typed arrays convert as single writes do", () => {
  const kinds = [Float64Array, Float32Array, Int32Array, Int16Array, Int8Array];
  kinds.push(Uint32Array, Uint16Array, Uint8Array, Uint8ClampedArray);
  for (const [From, To] of kinds.flatMap((from) => kinds.map((to) => [from, to]))) {
    for (const step of [1, 2]) {
      const source = From.from({ length: 103 }, (_, i) => (i - 20) * 7.5);
      const [target, expected] = [new To(210), new To(210)];
      for (let i = 0; i < 100; i++) expected[5 + i * step] = source[3 + i];
      matrix(target).assign([span(5, 5 + 100 * step, step)], matrix(source).select("3:"));
      expect(target).toEqual(expected);
    }
  }
});
