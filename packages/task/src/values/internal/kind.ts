import { types } from "node:util";
import { isMatrix } from "@millrace/matrix";
import { isBinaryKind } from "./binary.ts";

/** Whether an object that claims a standard class's name is really of that class. */
const GENUINE: ReadonlyMap<string, (value: object) => boolean> = new Map<
  string,
  (value: object) => boolean
>([
  ["Object", (value) => Object.getPrototypeOf(Object.getPrototypeOf(value)) === null],
  ["Array", Array.isArray],
  ["Date", types.isDate],
  ["Map", types.isMap],
  ["Set", types.isSet],
]);

export function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "" ? name : "a class";
}

/**
 * Which of the supported kinds an object is, or `undefined`. A subclass is none of them, since it
 * would come back as its parent. It goes by name, so that values from another realm, as under Jest,
 * are known too.
 */
export function kindOf(value: object): string | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return "Object";
  if (prototype === null) return "Bare";
  if (isMatrix(value)) return "Matrix";
  const name = className(value);
  const isGenuine = GENUINE.get(name)?.(value) ?? (isBinaryKind(name) && types.isTypedArray(value));
  return isGenuine ? name : undefined;
}
