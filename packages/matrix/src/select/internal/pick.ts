// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { broadcastLayout, broadcastShapes } from "../../internal/layout/broadcast.ts";
import { type Layout, rowMajor } from "../../internal/layout/layout.ts";
import { Runs } from "../../internal/layout/runs.ts";
import { cellCount, checkShape, type Shape } from "../../internal/layout/shape.ts";
import type { Driver, Storage } from "../../internal/storage/storage.ts";
import type { View } from "../../internal/view.ts";
import type { Narrowed } from "./narrow.ts";
import { countPicked, maskOffsets, positionOffsets } from "./offsets.ts";

/** One part of every picked cell's address: a table of offsets, laid out over the result. */
interface Term {
  readonly offsets: Int32Array;
  readonly layout: Layout;
}

/** The address of each picked cell in row-major order: its address in `base`, plus every term. */
function listAddresses(base: Layout, terms: readonly Term[]): Int32Array {
  const addresses = new Int32Array(cellCount(base.shape));
  terms.forEach(({ offsets, layout }, k) => {
    // The first pass takes the base along, and for the others it is all zeros.
    const runs = new Runs(
      layout,
      k ? { ...base, stride: base.stride.map(() => 0), offset: 0 } : base,
    );
    const { length, starts } = runs;
    const step = runs.steps[0]!;
    const baseStep = runs.steps[1]!;
    for (let cell = 0; runs.next(); ) {
      let at = starts[0]!;
      let address = starts[1]!;
      for (let i = 0; i < length; i++, at += step, address += baseStep) {
        addresses[cell++]! += address + offsets[at]!;
      }
    }
  });
  return addresses;
}

/** Reaches storage through a list of addresses, which is made only once a cell is wanted. */
function indirect<T>({ data, driver }: Storage<T>, list: () => Int32Array): Storage<T> {
  const { read, write, allocate } = driver;
  let addresses: Int32Array | undefined;
  const addressOf = (cell: number): number => {
    addresses ??= list();
    return addresses[cell]!;
  };
  const through: Driver<T> = {
    read: (cells, cell) => read(cells, addressOf(cell)),
    write: (cells, cell, value) => write(cells, addressOf(cell), value),
    allocate,
  };
  return { data, driver: through };
}

/**
 * Advanced indexing: a live view of the cells that the arrays pick, with every position checked. It
 * has a driver of its own, so it is for copying from and writing to, and is never made a matrix.
 */
export function pick<T>(op: string, view: View<T>, narrowed: Narrowed): View<T> {
  const { layout: rest, arrays, insertAt } = narrowed;
  const from = view.layout;
  const shapes = arrays.map(
    (array): Shape => (array.kind === "mask" ? [countPicked(op, from, array)] : array.shape),
  );
  const common = shapes.reduce((a, b) => broadcastShapes(op, a, b));
  const insert = (into: readonly number[], values: readonly number[]): number[] => [
    ...into.slice(0, insertAt),
    ...values,
    ...into.slice(insertAt),
  ];
  const shape = checkShape(op, insert(rest.shape, common));
  const still = rest.shape.map(() => 0);
  const terms = arrays.map((array, k): Term => {
    // NumPy does not hold positions to their axis if they broadcast to none at all.
    const checksRange = cellCount(common) > 0 || array.shape.length === 0;
    const offsets =
      array.kind === "mask"
        ? maskOffsets(from, array, shapes[k]![0]!)
        : positionOffsets(op, from, array, checksRange);
    const { stride } = broadcastLayout(op, rowMajor(shapes[k]!), common);
    return { offsets, layout: { shape, stride: insert(still, stride), offset: 0 } };
  });
  const stride = insert(rest.stride, new Array<number>(common.length).fill(0));
  const base = { shape, stride, offset: rest.offset };
  const storage = indirect(view.storage, () => listAddresses(base, terms));
  return { storage, layout: rowMajor(shape), writable: view.writable };
}
