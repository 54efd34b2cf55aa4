/**
 * What a machine decides about an item. It is an enum because the build writes those in as plain
 * numbers, which V8 folds away, while a `const` becomes a variable that the loop must read.
 */
export enum Verdict {
  /** Pass nothing on, and wait for the next item. */
  Skip = 0,
  /** Pass something on. */
  Pass = 1,
  /** Pass nothing on, and take no more items: the source is closed. */
  Stop = 2,
  /** Pass something on, and then take no more items: `Pass` and `Stop` together. */
  Last = 3,
}

/**
 * The logic of one operator or terminal, and its state during one pass. It is written once: the
 * plain path and the generated loop both drive it through these methods.
 *
 * A machine never calls the user's callback. The engine does, and hands over the `answer`, so that
 * in a generated loop each callback has a call site of its own for V8 to inline. With no callback,
 * the answer is the item.
 */
export interface Machine<Item = unknown, Answer = unknown> {
  accept(item: Item, answer: Answer): Verdict;
  /** What to pass on, if not the item itself. */
  output?(item: Item, answer: Answer): unknown;
  /** Several things to pass on. */
  outputs?(item: Item, answer: Answer): Iterable<unknown>;
  /** Items to accept ahead of the source's. */
  before?(): readonly Item[];
  /** Things to pass on once the input has ended, unless this machine or a later one stopped. */
  after?(): readonly unknown[];
  /** If this gives false, the callback is not called for the next item. */
  needsAnswer?(): boolean;
  /** An argument for the callback to get ahead of the item. */
  carried?(): unknown;
  /** Only a terminal has a result, and it never passes anything on. */
  result?(): unknown;
}

export interface MachineClass<Setting = never> {
  new (setting: Setting): Machine;
  readonly prototype: Machine;
}
