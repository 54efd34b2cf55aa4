import type { AnyFunction } from "../../internal/types.ts";
import { recordOf } from "../record.ts";
import {
  printInstance,
  printKey,
  printName,
  printPlainFunction,
  printPrimitive,
} from "./print-leaf.ts";

/** Little of the bound data is shown, because the functions say more about what a pipeline does. */
const MOST_ITEMS = 6;
const DEEPEST_DATA = 2;

/** The limit for the whole line. It also bounds recipes that nest deeply or share their parts. */
const MOST_VALUES = 200;

/** Prints values, separated by commas, on one line of bounded length. */
export function printArguments(args: readonly unknown[]): string {
  const ancestors = new Set<unknown>();
  let printed = 0;

  function list(length: number, most: number, item: (index: number) => string): string {
    const parts: string[] = [];
    while (parts.length < Math.min(length, most) && printed < MOST_VALUES) {
      printed++;
      parts.push(item(parts.length));
    }
    if (parts.length < length) parts.push(`… ${length - parts.length} more`);
    return parts.join(", ");
  }

  function all(values: readonly unknown[]): string {
    return list(values.length, values.length, (i) => print(values[i], 0));
  }

  function print(value: unknown, depth: number): string {
    if (Object(value) !== value) return printPrimitive(value);
    if (ancestors.has(value)) return "[circular]";
    ancestors.add(value);
    const text =
      typeof value === "function"
        ? printFunction(value as AnyFunction)
        : printObject(value as object, depth);
    ancestors.delete(value);
    return text;
  }

  function printFunction(fn: AnyFunction): string {
    const record = recordOf(fn);
    return record ? `${printName(record.op)}(${all(record.args)})` : printPlainFunction(fn);
  }

  function printObject(value: object, depth: number): string {
    const field = (key: string | number): string => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      return property?.get ? "[getter]" : print(property?.value, depth + 1);
    };
    const most = (firstKey: string | number = 0): number => {
      const first: unknown = Object.getOwnPropertyDescriptor(value, firstKey)?.value;
      if (typeof first === "function") return MOST_VALUES;
      return depth < DEEPEST_DATA ? MOST_ITEMS : 0;
    };
    if (Array.isArray(value)) return `[${list(value.length, most(), field)}]`;

    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype && Object.getPrototypeOf(prototype)) return printInstance(value);
    const keys = Object.keys(value);
    const entry = (key = ""): string => `${printKey(key)}: ${field(key)}`;
    return keys.length ? `{ ${list(keys.length, most(keys[0]), (i) => entry(keys[i]))} }` : "{}";
  }

  return all(args);
}
