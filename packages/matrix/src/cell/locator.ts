import type { Layout } from "../internal/layout/layout.ts";
import type { View } from "../internal/view.ts";
import { addressOf } from "./position.ts";

/**
 * Finds the addresses of a view's cells. Its first four axes are spread over fields, which are
 * quicker to read than arrays.
 *
 * Each `locate` is a short cut for one number of axes. It reads the first `count` positions, takes
 * whole ones from 0 up to the size, and gives -1 for all else, right or wrong. They have no helper or
 * loop, to be small enough to inline into a user's loop, where `count` is a constant and the regrouping
 * folds away. As a module's functions they would be looked up for each cell, which takes half as long again.
 */
export class Locator {
  readonly data: unknown;
  readonly offset: number;
  readonly size0: number;
  readonly size1: number;
  readonly size2: number;
  readonly size3: number;
  readonly step0: number;
  readonly step1: number;
  readonly step2: number;
  readonly step3: number;
  private readonly layout: Layout;

  constructor({ storage, layout }: View<unknown>) {
    const { shape, stride, offset } = layout;
    this.data = storage.data;
    // `| 0` keeps each field a small integer: one -0 would have them boxed in every locator.
    this.offset = offset | 0;
    this.size0 = (shape[0] ?? 0) | 0;
    this.size1 = (shape[1] ?? 0) | 0;
    this.size2 = (shape[2] ?? 0) | 0;
    this.size3 = (shape[3] ?? 0) | 0;
    this.step0 = (stride[0] ?? 0) | 0;
    this.step1 = (stride[1] ?? 0) | 0;
    this.step2 = (stride[2] ?? 0) | 0;
    this.step3 = (stride[3] ?? 0) | 0;
    this.layout = layout;
  }

  locate1(count: number, a: unknown): number {
    if (count === 1 && typeof a === "number" && a >>> 0 === a && a < this.size0) {
      return (this.offset + Math.imul(a, this.step0)) | 0;
    }
    return -1;
  }

  locate2(count: number, a: unknown, b: unknown): number {
    if (count === 1 && Array.isArray(a) && a.length === 2) {
      count = 2;
      b = a[1];
      a = a[0];
    }
    // biome-ignore format: one axis a line
    if (
      count === 2 &&
      typeof a === "number" && a >>> 0 === a && a < this.size0 &&
      typeof b === "number" && b >>> 0 === b && b < this.size1
    ) {
      return (this.offset + Math.imul(a, this.step0) + Math.imul(b, this.step1)) | 0;
    }
    return -1;
  }

  locate3(count: number, a: unknown, b: unknown, c: unknown): number {
    if (count > 0 && count < 3 && Array.isArray(a) && a.length === 4 - count) {
      c = count === 2 ? b : a[2];
      b = a[1];
      a = a[0];
      count = 3;
    } else if (count === 2 && Array.isArray(b) && b.length === 2) {
      c = b[1];
      b = b[0];
      count = 3;
    }
    // biome-ignore format: one axis a line
    if (
      count === 3 &&
      typeof a === "number" && a >>> 0 === a && a < this.size0 &&
      typeof b === "number" && b >>> 0 === b && b < this.size1 &&
      typeof c === "number" && c >>> 0 === c && c < this.size2
    ) {
      return (this.offset + Math.imul(a, this.step0) + Math.imul(b, this.step1) + Math.imul(c, this.step2)) | 0;
    }
    return -1;
  }

  locate4(count: number, a: unknown, b: unknown, c: unknown, d: unknown): number {
    // biome-ignore format: one axis a line
    if (
      count === 4 &&
      typeof a === "number" && a >>> 0 === a && a < this.size0 &&
      typeof b === "number" && b >>> 0 === b && b < this.size1 &&
      typeof c === "number" && c >>> 0 === c && c < this.size2 &&
      typeof d === "number" && d >>> 0 === d && d < this.size3
    ) {
      const outer = this.offset + Math.imul(a, this.step0) + Math.imul(b, this.step1);
      return (outer + Math.imul(c, this.step2) + Math.imul(d, this.step3)) | 0;
    }
    return -1;
  }

  /** The long way to the address that the arguments of `get` name. */
  toGet(...args: unknown[]): number {
    return addressOf("get", this.layout, args, args.length);
  }

  /** The long way to the address that the arguments of `set` name. */
  toSet(...args: unknown[]): number {
    if (args.length === 0) throw new TypeError("set: expected a position and a value, got nothing");
    return addressOf("set", this.layout, args, args.length - 1);
  }
}
