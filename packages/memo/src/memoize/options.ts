import { checkFunction, checkWholeNumber, refuse } from "@millrace/core/extend";
import type { Limits } from "../internal/cache/evicting.ts";
import type { AnyFunction, Callable } from "../internal/values.ts";
import type { MemoizeOptions } from "./types.ts";

export interface Settings extends Limits {
  readonly key: Callable | undefined;
}

/** Checks the options, and fills in those that are off. */
export function readOptions<F extends AnyFunction>(
  op: string,
  options: MemoizeOptions<F> = {},
): Settings {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(op, "options", "an object such as { max, ttl, key, weak }", options);
  }
  const { max = Infinity, ttl = Infinity, key, weak = false, ...others } = options;
  for (const name of Object.keys(others)) refuse(op, "an option", "max, ttl, key or weak", name);
  if (max !== Infinity) checkWholeNumber(op, "max", max, 1);
  if (typeof ttl !== "number" || !(ttl > 0)) {
    const Kind = typeof ttl === "number" ? RangeError : TypeError;
    refuse(op, "ttl", "a number of milliseconds above 0", ttl, Kind);
  }
  if (key !== undefined) checkFunction(op, "key", key);
  if (typeof weak !== "boolean") refuse(op, "weak", "true or false", weak);
  // `key` is only ever called with the arguments of `F`.
  return { max, ttl, weak, key: key as Callable | undefined };
}
