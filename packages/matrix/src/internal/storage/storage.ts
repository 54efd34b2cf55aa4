/**
 * How to reach the cells of one kind of data, each by its address: a whole number of 0 or more.
 * Data that is not flat numbers its cells in row-major order.
 *
 * Make one driver for a kind of data, not one for each matrix: the engine optimises `get` and `set`
 * driver by driver. Its functions are called without `this`.
 */
export interface Driver<T, Data = unknown> {
  read(data: Data, address: number): T;
  write(data: Data, address: number, value: T): void;
  /** Room for a copy, in the closest kind of storage that this package can make. */
  allocate(op: string, length: number): Storage<T>;
}

/** Someone's data, which is never copied, and the way into it. */
export interface Storage<T> {
  readonly data: unknown;
  readonly driver: Driver<T>;
  /** Set where the data is not itself a typed array, but is known to hold only numbers. */
  readonly numeric?: boolean;
}
