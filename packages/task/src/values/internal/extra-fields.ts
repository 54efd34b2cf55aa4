// The encoding of a list, a typed array, a date, a map, a set or a matrix has no place for fields of
// its own, and no encoding has a place for a symbol as a key. These checks refuse what would be lost.
import { type InspectOptions, inspect } from "node:util";
import type { Matrix } from "@millrace/matrix";
import { fieldPath, Refusal, within } from "./refusal.ts";

/** Up to this length, listing an array's keys is quicker than inspecting it. */
const MOST_LISTED = 100;

/** Shows an array as `[ ... 200 more items, field: 1 ]`, whatever defaults the program has set. */
const WITHOUT_ITEMS: InspectOptions = {
  maxArrayLength: 0,
  maxStringLength: 0,
  depth: 0,
  breakLength: Number.POSITIVE_INFINITY,
  compact: true,
  colors: false,
  customInspect: false,
  getters: false,
  showHidden: false,
  showProxy: false,
  sorted: false,
};

const AFTER_ITEMS = /^[^.]*\.\.\. \d+ more items(?: \]$|,\s+(?:(\w+)|(["'`])(.*?)\2): )/;

/**
 * The first key of an array that is not an index. `Object.keys` would make a string of every index,
 * and `inspect` is the only public way to have V8 pass over them.
 */
function firstField(array: ArrayLike<unknown>): string | undefined {
  const shown = array.length > MOST_LISTED && AFTER_ITEMS.exec(inspect(array, WITHOUT_ITEMS));
  return shown ? (shown[1] ?? shown[3]) : Object.keys(array)[array.length];
}

function firstExtraKey(kind: string, value: object): string | undefined {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return firstField(value as unknown[]);
  if (kind !== "Matrix") return Object.keys(value)[0];
  // A new view has just the fields that this matrix's release gives to every matrix.
  const plain = (value as Matrix<unknown>).transpose();
  return Object.keys(value).find((key) => !Object.hasOwn(plain, key));
}

/** For any kind but a record. An array must be known to have no holes. */
export function checkNoExtraField(kind: string, value: object): void {
  checkNoSymbolKey(value);
  const key = firstExtraKey(kind, value);
  if (key === undefined) return;
  const named = `${/^[AI]/.test(kind) ? "an" : "a"} ${kind}`;
  const reason = `is an extra property on ${named}, and would be lost; put both in a record`;
  throw within(fieldPath(key), new Refusal(reason));
}

export function checkNoSymbolKey(value: object): void {
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) {
      throw within(`[${String(key)}]`, new Refusal("has a symbol as its key, and would be lost"));
    }
  }
}
