import type { Layout } from "../internal/layout/layout.ts";
import { addressOf } from "./position.ts";

/** A layout with its first four axes spread over fields, which are quicker to read than arrays. */
export class Locator {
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

  constructor(layout: Layout) {
    const { shape, stride, offset } = layout;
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

  /** The long way to an address, from the first `count` of the arguments. */
  search(op: string, count: number, ...args: unknown[]): number {
    return addressOf(op, this.layout, args, count);
  }
}
