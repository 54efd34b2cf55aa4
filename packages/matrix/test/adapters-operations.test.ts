import { inspect } from "node:util";
import * as math from "mathjs";
import { MatrixSelectionView, MatrixTransposeView, Matrix as MlMatrix } from "ml-matrix";
import ndarray from "ndarray";
import { Tensor } from "onnxruntime-common";
import { describe, expect, test } from "vitest";
import { adapt, ellipsis, isMatrix, matrix, newAxis, span } from "../src/index.ts";

const TABLE = [3, 4];
const CUBE = [2, 3, 4];

const byArguments = (source) => ({ source, peek: (position) => source.get(...position) });
const byArray = (source) => ({ source, peek: (position) => source.get(position) });
const byIndex = (source) => ({ source, peek: (at) => at.reduce((row, i) => row[i], source) });
const byData = (source) => ({ source, peek: ([i, j, k]) => source.data[12 * i + 4 * j + k] });

/** Sets the cells through the source's own `set`. */
function filled(source, plain) {
  for (const [position, value] of plain.entries()) source.set(...position, value);
  return byArguments(source);
}

function genericStore(length) {
  const cells = new Map();
  return { length, get: (i) => cells.get(i), set: (i, value) => cells.set(i, value) };
}

class Keyed {
  #cells;
  constructor(plain) {
    this.shape = plain.shape;
    this.#cells = new Map(Array.from(plain.entries(), ([at, value]) => [at.join(), value]));
  }
  get(position) {
    return this.#cells.get(position.join());
  }
  set(position, value) {
    this.#cells.set(position.join(), value);
  }
}

/** Each row puts a plain matrix's cells in a source, and reads them back without this package. */
// biome-ignore format: a table
const sources = [
  ["nested arrays", CUBE, (m) => byIndex(m.toNested())],
  ["typed rows", TABLE, (m) => byIndex(m.toNested().map((row) => Float32Array.from(row)))],
  ["an ndarray", CUBE, (m) => filled(ndarray(new Float64Array(24), CUBE), m)],
  ["a reversed ndarray with gaps", CUBE, (m) => filled(ndarray(Array(80).fill(0), [8, 5, 2]).lo(0, 2).step(-2, 1, -1).transpose(2, 1, 0), m)],
  ["an ndarray over a generic store", CUBE, (m) => filled(ndarray(genericStore(24), CUBE).step(1, -1), m)],
  ["ml-matrix", TABLE, (m) => filled(new MlMatrix(3, 4), m)],
  ["a transposed ml-matrix view", TABLE, (m) => filled(new MatrixTransposeView(new MlMatrix(4, 3)), m)],
  ["an ml-matrix selection", TABLE, (m) => filled(new MatrixSelectionView(new MlMatrix(5, 5), [4, 0, 2], [3, 1, 0, 4]), m)],
  ["a dense mathjs matrix", CUBE, (m) => byArray(math.matrix(m.toNested()))],
  ["a sparse mathjs matrix", TABLE, (m) => byArray(math.sparse(m.toNested()))],
  ["an ONNX tensor", CUBE, (m) => byData(new Tensor("float32", m.toFlat(), CUBE))],
  ["an ImageData", CUBE, (m) => byData({ height: 2, width: 3, data: Uint8ClampedArray.from(m) })],
  ["a custom source", CUBE, (m) => byArray(new Keyed(m))],
];

function viaNdarray(m) {
  const { data, shape, stride, offset } = m.toStrided();
  const array = ndarray(data, shape, stride, offset);
  return Array.from(m.entries(), ([position]) => array.get(...position));
}

const last = (m) => m.shape.map(() => -1);
const row = () => matrix([1, 2, 3, 4]);
const large = (m) => m.map((x) => x > 5);
const axes = (m) => [undefined, ...m.shape.keys()];

/** Keyed by method. A use gets the matrix, and a function that views the same source afresh. */
// biome-ignore format: a table
const uses = {
  get: [(m) => m.get(last(m)), (m) => m.get(...m.shape.map(() => 1))],
  set: [(m) => m.set(last(m), 99), (m) => m.set(...m.shape.map(() => 1), 0)],
  select: [
    (m) => m.select(1, span(3, 0, -2)),
    (m) => m.select(newAxis, ellipsis, -1),
    (m) => m.select("::-1, 1:"),
    (m) => m.select(span(0, 0)),
    (m) => m.select([1, 0, 1], [0, 2, -1]),
    (m) => m.select(ellipsis, [true, false, false, true]),
    (m) => m.select(large(m)),
    (m) => matrix([..."abcdefghijk"]).select(m),
    (m) => m.select("::-1, 1").assign(0, 77),
    (m) => m.select([0]).assign(0, 77),
  ],
  assign: [
    (m) => m.assign("1, ::2", 42),
    (m) => m.assign(ellipsis, row()),
    (m) => m.assign([[1, 0], [0, 2]], 42),
    (m) => m.assign(large(m), 0),
    (m) => m.assign("1:", m.select(":-1")),
    (m, again) => m.assign("..., ::-1", again()),
    (m) => m.copy().assign(ellipsis, m),
  ],
  transpose: [(m) => m.transpose(), (m) => m.transpose().assign(3, 50)],
  reshape: [(m) => m.reshape([-1, 2]), (m) => m.transpose().reshape([-1])],
  squeeze: [(m) => m.select("1:2").squeeze(), (m) => m.select("1:2").squeeze(0).assign(0, 9)],
  broadcastTo: [(m) => m.broadcastTo([2, ...m.shape])],
  along: [(m) => [...m.along(-1)], (m) => [...m.along(1)][2].assign(ellipsis, 8)],
  map: [(m) => m.map(String)],
  zipWith: [(m) => m.zipWith(row(), Math.max), (m) => row().zipWith(m, Math.min)],
  ...Object.fromEntries(["add", "sub", "mul", "div"].map((op) => [op, [
    (m) => m[op](2),
    (m) => row()[op](m),
    (m) => m[op](m.select("::-1")),
  ]])),
  ...Object.fromEntries(["sum", "mean", "min", "max", "argmin", "argmax"].map((op) => [op, [
    (m) => axes(m).map((axis) => m[op](axis)),
    (m) => m.select("::-1, 1:").transpose()[op](),
  ]])),
  copy: [(m) => m.copy(), (m) => m.copy().set(last(m), 99)],
  toFlat: [(m) => m.toFlat()],
  toNested: [(m) => m.toNested()],
  toStrided: [viaNdarray, (m) => viaNdarray(m.select("::-1, 1:").transpose())],
  toJSON: [(m) => JSON.stringify(m)],
  toString: [(m) => String(m), (m) => inspect(m)],
  entries: [(m) => [...m.entries()], (m) => [...m]],
};

const refusals = [
  (m) => m.get(m.shape),
  (m) => m.set(m.shape, 1),
  (m) => m.assign([[0, 9]], 1),
  (m) => m.assign(ellipsis, matrix([1, 2, 3])),
];

function plainMatrix(shape) {
  const length = shape.reduce((a, b) => a * b);
  const cells = Array.from({ length }, (_, i) => (7 * i + 3) % 11);
  return matrix(cells, shape);
}

function contents(value) {
  if (isMatrix(value)) return { shape: value.shape, cells: value.toFlat() };
  return Array.isArray(value) ? value.map(contents) : value;
}

test("the table covers every method", () => {
  const base = Object.getPrototypeOf(Object.getPrototypeOf(row()));
  expect(["constructor", ...Object.keys(uses)].sort()).toEqual(
    ["get", "set", ...Object.getOwnPropertyNames(base)].sort(),
  );
});

describe.each(sources)("over %s", (_name, shape, make) => {
  function setUp() {
    const plain = plainMatrix(shape);
    const { source, peek } = make(plain);
    const cells = () => Array.from(plain.entries(), ([position]) => peek(position));
    return { plain, cells, view: () => adapt(source) };
  }

  test.each(Object.keys(uses))("%s reads and writes as on a plain matrix", (method) => {
    for (const use of uses[method]) {
      const { plain, cells, view } = setUp();
      expect(contents(use(view(), view)), String(use)).toEqual(contents(use(plain, () => plain)));
      expect(cells(), String(use)).toEqual(plain.toFlat());
    }
  });

  test("a refused call changes nothing", () => {
    const { plain, cells, view } = setUp();
    for (const refusal of refusals) expect(() => refusal(view())).toThrow(RangeError);
    expect(cells()).toEqual(plain.toFlat());
  });
});
