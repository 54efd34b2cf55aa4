import { buildFlow } from "../compose/internal/build-flow.ts";
import { checkFunction, refuse } from "../extend/checks.ts";
import { checkRecord } from "../internal/check-record.ts";
import type { Callable, Step } from "../internal/types.ts";
import { withRecipe } from "../recipe/record.ts";
import type { Results } from "./internal/types.ts";

type Table = Readonly<Record<string, Callable>>;

type Output<F> = Results<F>[keyof F];

/**
 * Joins the functions that `names` picks from a table into one, which applies them in that order.
 *
 * The names may come from a user: only the table's own keys count, and any other name is refused at
 * once, with a list of the known ones. Since any order may be asked for, the steps keep one type.
 *
 * @example
 * const steps = { trim: (s: string) => s.trim(), lower: (s: string) => s.toLowerCase() };
 * fromNames(steps, ["trim", "lower"])(" abCDef "); // => "abcdef"
 * fromNames(steps, ["up"]); // throws RangeError: fromNames: name 1 must be one of "trim", "lower", got "up"
 */
export function fromNames<T>(
  table: Readonly<Record<string, Step<T, T>>>,
  names: readonly string[],
): (value: T) => T;
// An interface has no index signature, so a table that is typed by one needs this form.
export function fromNames<F extends Record<keyof F, Step<Output<F>, unknown>>>(
  table: F,
  names: readonly string[],
): (value: Output<F>) => Output<F>;
export function fromNames(table: Table, names: readonly string[]): Callable {
  checkRecord("fromNames", "table", table);
  if (!Array.isArray(names)) refuse("fromNames", "names", "an array", names);
  // Frozen copies, because `recipe` hands them to users, who must not change the function.
  const known = Object.freeze({ ...table });
  const chosen = Object.freeze([...names]);
  const steps = chosen.map((name, i) => lookUp(known, name, i + 1));
  const run = buildFlow("flow", steps);
  return withRecipe((value) => run(value), "fromNames", [known, chosen]);
}

function lookUp(table: Table, name: unknown, position: number): Callable {
  if (typeof name !== "string") refuse("fromNames", `name ${position}`, "a string", name);
  if (!Object.hasOwn(table, name)) {
    const known = Object.keys(table).map((key) => JSON.stringify(key));
    const expected = known.length ? `one of ${known.join(", ")}` : "in the table, which is empty";
    refuse("fromNames", `name ${position}`, expected, name, RangeError);
  }
  checkFunction("fromNames", `step ${JSON.stringify(name)}`, table[name]);
  return table[name] as Callable;
}
