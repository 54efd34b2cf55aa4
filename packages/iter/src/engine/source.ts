import type { Seq } from "../seq.ts";
import type { Pipeline } from "./pipeline.ts";
import { STAGE } from "./stage.ts";

const INPUTS: unique symbol = /* @__PURE__ */ Symbol.for("millrace.inputs.1");
const JOINED_BY: unique symbol = /* @__PURE__ */ Symbol.for("millrace.joinedBy.1");

/** How a source joins its inputs: by its name, or for a sorted merge by its key function. */
type Joining = "concat" | "interleave" | ((item: never) => unknown);

export type Pass<T> = IteratorObject<T, undefined, undefined>;

/** A sequence that makes its own iterator for each pass, from the `inputs` that each pass reads. */
export class Source<T> implements Seq<T> {
  declare readonly [INPUTS]: readonly Iterable<unknown>[];
  declare readonly [JOINED_BY]: Joining | undefined;

  constructor(
    inputs: readonly Iterable<unknown>[],
    private readonly start: () => Pass<T>,
    joining?: Joining,
  ) {
    this[JOINED_BY] = joining;
    this[INPUTS] = inputs;
  }

  [Symbol.iterator](): Pass<T> {
    return this.start();
  }
}

/** The inputs of a source that joins them in the given way, so that another such can read them itself. */
export function inputsOf<T>(
  input: Iterable<T>,
  joining: Joining,
): readonly Iterable<T>[] | undefined {
  const source = input as Source<T>;
  return source[JOINED_BY] === joining ? (source[INPUTS] as readonly Iterable<T>[]) : undefined;
}

/** Whether the iterable is an iterator, or a sequence that reads one, and so allows one pass. */
export function isOneShot(iterable: Iterable<unknown>): boolean {
  const pending = new Set([iterable]);
  for (const input of pending) {
    if (typeof (input as Partial<Iterator<unknown>>).next === "function") return true;
    if ((input as Pipeline)[STAGE]) pending.add((input as Pipeline).input);
    else for (const inner of (input as Source<unknown>)[INPUTS] ?? []) pending.add(inner);
  }
  return false;
}
