import type { Layout } from "../internal/layout/layout.ts";
import type { View } from "../internal/view.ts";
import { addressOf } from "./position.ts";

/** A view with its first four axes spread over fields, which are quicker to read than arrays. */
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
