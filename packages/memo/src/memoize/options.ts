import { checkFunction, checkWholeNumber, refuse } from "@millrace/core/extend";
import { checkMilliseconds, checkOptionNames } from "@millrace/internal/checks";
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
  checkOptionNames(op, options, ["max", "ttl", "key", "weak"], {
    record: "an object such as { max, ttl, key, weak }",
    choices: "max, ttl, key or weak",
  });
  const { max = Infinity, ttl = Infinity, key, weak = false } = options;
  if (max !== Infinity) checkWholeNumber(op, "max", max, 1);
  checkMilliseconds(op, "ttl", ttl);
  if (key !== undefined) checkFunction(op, "key", key);
  if (typeof weak !== "boolean") refuse(op, "weak", "true or false", weak);
  // `key` is only ever called with the arguments of `F`.
  return { max, ttl, weak, key: key as Callable | undefined };
}
