import type { Matrix } from "@millrace/matrix";
import type { NdArray } from "ndarray";
import type { NDArray } from "numpy-ts";

type Cells =
  Float64Array | Float32Array | Int32Array | Int16Array | Uint16Array | Uint8Array | number[];

/** A matrix to make: its storage, NumPy's name for that, and its shape. */
export interface Sample {
  readonly allocate: (length: number) => Cells;
  readonly dtype: "float64" | "float32" | "int32" | "int16" | "uint16" | "uint8";
  readonly shape: number[];
}

/** The first is measured. The others show a library what else a program holds. */
export const samples: Sample[] = [
  { allocate: (n) => new Float64Array(n), dtype: "float64", shape: [96, 96, 96] },
  { allocate: (n) => new Float32Array(n), dtype: "float32", shape: [12, 20, 30] },
  { allocate: (n) => new Int32Array(n), dtype: "int32", shape: [70, 50] },
  { allocate: (n) => new Uint8Array(n), dtype: "uint8", shape: [24, 32, 4] },
  { allocate: (n) => new Int16Array(n), dtype: "int16", shape: [8, 6, 10, 7] },
  { allocate: (n) => new Array(n), dtype: "float64", shape: [9, 17, 11] },
  { allocate: (n) => new Uint16Array(n), dtype: "uint16", shape: [16, 300] },
  { allocate: (n) => new Float64Array(n), dtype: "float64", shape: [40, 90] },
];

export function cellCount(shape: readonly number[]): number {
  return shape.reduce((count, size) => count * size, 1);
}

/** Small quarters, whose sums are exact in any order, so that all contenders agree to the bit. */
function cells({ allocate, shape }: Sample, seed: number): Cells {
  const data = allocate(cellCount(shape));
  for (let i = 0; i < data.length; i++) data[i] = ((i * 7 + seed) % 251) / 4;
  return data;
}

export async function inMillrace(sample: Sample, seed = 0): Promise<Matrix> {
  return (await import("@millrace/matrix")).matrix(cells(sample, seed), sample.shape);
}

export async function inNdarray(sample: Sample, seed = 0): Promise<NdArray<Cells>> {
  return (await import("ndarray")).default(cells(sample, seed), sample.shape);
}

export async function inNumpyTs(sample: Sample, seed = 0): Promise<NDArray> {
  const { array } = await import("numpy-ts");
  return array(Array.from(cells(sample, seed)), sample.dtype).reshape(...sample.shape);
}

/** The axes of a transposed view, which ndarray needs spelled out. */
export function reversedAxes({ shape }: Sample): number[] {
  return [...shape.keys()].reverse();
}
