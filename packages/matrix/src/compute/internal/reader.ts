import { typedKind } from "../../internal/storage/typed-array.ts";
import type { View } from "../../internal/view.ts";
import { type Numeric, refuseCell } from "./numeric.ts";
import { type Widen, widen } from "./widen.ts";

/**
 * Shows any storage as float64, a block of cells at a time. So the loops that compute meet one kind
 * of array however many the program uses, and no matrix is ever converted whole.
 *
 * After `load`, cell `i` of the block is `cells[start + i * step]`.
 */
export class Reader {
  readonly cells: Float64Array;
  start = 0;
  step = 1;
  /** The sum of the absolute values of all the bigints loaded so far. */
  bigintSum = 0;
  private address = 0;
  private stride = 1;
  private readonly op: string;
  private readonly whose: string;
  private readonly view: View<unknown>;
  private readonly inPlace: boolean;
  private readonly widen: Widen | undefined;

  /** `capacity` is the most cells that will be loaded at once. */
  constructor(op: string, view: View<unknown>, capacity: number, whose = "the") {
    const kind = typedKind(view.storage);
    this.op = op;
    this.whose = whose;
    this.view = view;
    this.inPlace = kind === "Float64Array";
    this.widen = kind === undefined ? undefined : widen[kind];
    // Here and in `convert`, the kind vouches for the type of the data.
    this.cells = this.inPlace ? (view.storage.data as Float64Array) : new Float64Array(capacity);
  }

  load(address: number, step: number, count: number): void {
    this.address = address;
    this.stride = step;
    if (this.inPlace) {
      this.start = address;
      this.step = step;
    } else {
      // A repeated cell is converted once.
      this.step = step === 0 ? 0 : 1;
      if (step === 0) this.convert(address, step, 1, count);
      else this.convert(address, step, count, 1);
    }
  }

  /** Cell `i` of the block, as float64. */
  floatAt(i: number): number {
    return this.cells[this.start + i * this.step] as number;
  }

  /** Cell `i` of the block as it is stored, which `load` has found to be numeric. */
  originalAt(i: number): Numeric {
    const { data, driver } = this.view.storage;
    return driver.read(data, this.address + i * this.stride) as Numeric;
  }

  private convert(address: number, step: number, count: number, repeats: number): void {
    const { cells, view } = this;
    const { data, driver } = view.storage;
    if (this.widen) {
      this.widen(data as ArrayLike<number>, address, step, count, cells);
      return;
    }
    const { read } = driver;
    for (let i = 0; i < count; i++, address += step) {
      const cell = read(data, address);
      if (typeof cell === "number") cells[i] = cell;
      else if (typeof cell === "boolean") cells[i] = Number(cell);
      else if (typeof cell === "bigint") {
        const float = Number(cell);
        cells[i] = float;
        this.bigintSum += Math.abs(float) * repeats;
      } else refuseCell(this.op, this.whose, view.layout, address, cell);
    }
  }
}
