import { type Row, row } from "../../harness/row.ts";
import { time } from "../../meters/time.ts";
import {
  cellCount,
  inMillrace,
  inNdarray,
  inNumpyTs,
  reversedAxes,
  type Sample,
  samples,
} from "./data/samples.ts";

/** How an operand views its storage: transposed or not, and then a step along the last axis. */
interface Strides {
  readonly transposed: boolean;
  readonly step: number;
}

function steps({ shape }: Sample, { step }: Strides): number[] {
  return shape.map((_, axis) => (axis === shape.length - 1 ? step : 1));
}

/** The matrix of which such a view has the sample's shape. */
function source(sample: Sample, { transposed, step }: Strides): Sample {
  const last = sample.shape.length - 1;
  const shape = sample.shape.map((size, axis) => (axis === last ? size * Math.abs(step) : size));
  return { ...sample, shape: transposed ? shape.reverse() : shape };
}

/** Changes if any cell is wrong or out of place. */
function checksum(cells: Iterable<unknown>): number {
  let hash = 0;
  for (const cell of cells) hash = (Math.imul(hash, 31) + Number(cell) * 4) | 0;
  return hash;
}

/**
 * Frees earlier results before each call. Otherwise a contender that makes little other garbage is
 * seldom collected, keeps getting fresh pages from the system, and looks four times slower for it.
 */
function collecting<Output>(operation: () => Output): () => Output {
  return () => {
    globalThis.gc?.({ type: "minor" });
    return operation();
  };
}

/** Each call allocates a row-major result, but for the contender that says otherwise. */
function adding(name: string, title: string, left: Strides, right: Strides): Row {
  function both<View>(
    view: (strides: Strides, seed: number) => Promise<View>,
  ): Promise<[View, View]> {
    return Promise.all([view(left, 0), view(right, 100)]);
  }

  async function withNdarrayOps(sample: Sample): Promise<(out: Float64Array) => Float64Array> {
    const { default: ndarray } = await import("ndarray");
    const { add } = (await import("ndarray-ops")).default;
    const [a, b] = await both(async (strides, seed) => {
      const m = await inNdarray(source(sample, strides), seed);
      return (strides.transposed ? m.transpose(...reversedAxes(sample)) : m).step(
        ...steps(sample, strides),
      );
    });
    return (out) => {
      add(ndarray(out, sample.shape), a, b);
      return out;
    };
  }

  return row<Sample, undefined, Iterable<unknown>>({
    name,
    title,
    baseline: "ndarray-ops",
    targets: [{ meter: time, ratio: 1 }],
    variants: samples,
    inputs: () => [undefined],
    answer: checksum,
    millrace: async (sample) => {
      const [a, b] = await both(async (strides, seed) => {
        const m = await inMillrace(source(sample, strides), seed);
        const { span } = await import("@millrace/matrix");
        const spans = steps(sample, strides).map((step) => span(null, null, step));
        return (strides.transposed ? m.transpose() : m).select(...spans);
      });
      return collecting(() => a.add(b));
    },
    peers: {
      "ndarray-ops": async (sample) => {
        const addInto = await withNdarrayOps(sample);
        const count = cellCount(sample.shape);
        return collecting(() => addInto(new Float64Array(count)));
      },
      "ndarray-ops, reusing its result": async (sample) => {
        const addInto = await withNdarrayOps(sample);
        const out = new Float64Array(cellCount(sample.shape));
        return () => addInto(out);
      },
      "numpy-ts": async (sample) => {
        const [a, b] = await both(async (strides, seed) => {
          const m = await inNumpyTs(source(sample, strides), seed);
          const slices = steps(sample, strides).map((step) => `::${step}`);
          return (strides.transposed ? m.transpose() : m).slice(...slices);
        });
        return collecting(() => a.add(b).data);
      },
    },
  });
}

export default [
  adding(
    "matrix-add-transposed",
    "Add a transposed 96³ view to a plain one",
    { transposed: true, step: 1 },
    { transposed: false, step: 1 },
  ),
  adding(
    "matrix-add-stepped",
    "Add two 96³ views: every second cell, and reversed",
    { transposed: false, step: 2 },
    { transposed: false, step: -1 },
  ),
];
