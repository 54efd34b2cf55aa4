import { BaseIterator } from "../../engine/base-iterator.ts";
import { alreadyRunning, Reading } from "../../engine/reading.ts";

/** The first axis, which streams, and then the others, which are gone over again and again. */
export type Axes = readonly [Iterable<unknown>, ...(readonly unknown[])[]];

/** One pass over a product. The last axis turns fastest, and carries into the one before it. */
export class Odometer<T> extends BaseIterator<T> {
  private first: Reading<unknown> | undefined;
  private inner: readonly (readonly unknown[])[] = [];
  private positions: number[] = [];
  private values: unknown[] = [];
  private isOver = false;
  private isRunning = false;

  constructor(
    private readonly product: { readAxes(): Axes; releaseAxes(): void },
    private readonly shape: (values: readonly unknown[]) => T,
  ) {
    super();
    this.first = undefined;
  }

  next(): IteratorResult<T, undefined> {
    if (this.isRunning) throw alreadyRunning();
    const done = this.isOver || !(this.turnInner() || this.turnFirst());
    return { value: done ? undefined : this.shape(this.values), done } as IteratorResult<
      T,
      undefined
    >;
  }

  return(): IteratorResult<T, undefined> {
    if (this.isRunning) throw alreadyRunning();
    const wasOver = this.isOver;
    this.isOver = true;
    if (!wasOver && this.first) this.first.return();
    else if (!wasOver) this.product.releaseAxes();
    return { value: undefined, done: true };
  }

  /** Returns false when every inner axis has come round to its start. */
  private turnInner(): boolean {
    const { inner, positions, values } = this;
    for (let i = inner.length - 1; i >= 0; i--) {
      const axis = inner[i] as readonly unknown[];
      const position = (positions[i] as number) + 1;
      const carries = position === axis.length;
      positions[i] = carries ? 0 : position;
      values[i + 1] = axis[carries ? 0 : position];
      if (!carries) return true;
    }
    return false;
  }

  private turnFirst(): boolean {
    // An axis that throws is over too, and must not be closed.
    this.isOver = true;
    this.isRunning = true;
    try {
      this.first ??= this.start();
      const result = this.first.next();
      if (result.done) return false;
      this.values[0] = result.value;
    } finally {
      this.isRunning = false;
    }
    this.isOver = false;
    return true;
  }

  private start(): Reading<unknown> {
    const [first, ...inner] = this.product.readAxes();
    this.inner = inner;
    this.positions = inner.map(() => 0);
    this.values = [0, ...inner.map((axis) => axis[0])];
    return new Reading(first[Symbol.iterator]());
  }
}
