import { printArguments } from "./internal/print.ts";
import { recordOf } from "./record.ts";

/** The call that built a function: the name of the builder, and its arguments. */
export interface Recipe {
  /** The name of the builder, such as `"flow"`. */
  readonly op: string;
  /** What the builder was given. */
  readonly args: readonly unknown[];
}

/**
 * Reads back the call that built a function, or `undefined` if Millrace did not build it.
 *
 * Nested flows and partials read back flat. Changing the result does not change the function.
 *
 * @example
 * recipe(partial(partial(Math.max, 1), 2)); // => { op: "partial", args: [Math.max, 1, 2] }
 */
export function recipe(fn: unknown): Recipe | undefined {
  const record = recordOf(fn);
  if (!record) return undefined;
  const found: Recipe = { op: record.op, args: [...record.args] };
  // Without this, `console.log` shows each nested function as anonymous, followed by its raw record.
  return Object.defineProperty(found, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => `{ op: ${JSON.stringify(found.op)}, args: [${printArguments(found.args)}] }`,
  });
}
