import { explain, fromNames } from "@millrace/core";
import { InputError } from "../input/input-error.ts";
import { STEPS, type Step } from "./steps.ts";

/** How a step is typed, such as "replace:OLD:NEW". */
export function usageOf(name: string, separator = ":"): string {
  return [name, ...(STEPS[name]?.parameters ?? [])].join(separator);
}

/** The character after the name separates the arguments, so no text ever needs escaping. */
function parseStep(text: string): Step {
  const [, name = "", separator, rest = ""] = /^([\w-]*)(.)?(.*)$/su.exec(text) ?? [];
  const kind = Object.hasOwn(STEPS, name) ? STEPS[name] : undefined;
  const shown = JSON.stringify(text);
  if (!kind) {
    const known = Object.keys(STEPS).map((step) => usageOf(step));
    throw new InputError(`unknown step ${shown}; the steps are ${known.join(", ")}`);
  }

  const { parameters = [], make } = kind;
  const args =
    separator === undefined ? [] : parameters.length > 1 ? rest.split(separator) : [rest];
  if (args.length !== parameters.length) {
    const other = usageOf(name, separator === "/" ? "|" : "/");
    const hint =
      parameters.length > 1 ? `, or with a separator that is not in the text, as in ${other}` : "";
    throw new InputError(`step ${shown} must be written ${usageOf(name)}${hint}`);
  }
  if (args[0] === "") throw new InputError(`step ${shown}: ${parameters[0]} must not be empty`);
  if (/[\r\n]/.test(text)) throw new InputError(`step ${shown} must not hold a line end`);
  return make(...args);
}

/** One function that applies the steps in the order given. */
export function buildPipeline(names: readonly string[]): Step {
  const table = Object.fromEntries(names.map((name) => [name, parseStep(name)]));
  return fromNames(table, names);
}

/** Each step beside the library's own account of it. */
export function explainPipeline(names: readonly string[]): string[] {
  const width = Math.max(...names.map((name) => name.length));
  return names.map((name, i) => `${i + 1}. ${name.padEnd(width)}  ${explain(parseStep(name))}`);
}
