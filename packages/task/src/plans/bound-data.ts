// Walks the data that is bound to a function from `readPlan`. An `original` is such a function, or a
// part of it, that no call has been given. So it is known to be encodable, and to have no cycle.
import { recipe } from "@millrace/core";
import { type Matrix, matrix } from "@millrace/matrix";
import { taskInfo } from "../identity/task-info.ts";
import { kindOf } from "../values/internal/kind.ts";
import { BUILDERS } from "./builders.ts";

type Fields = Record<string, unknown>;

/** Listing the fields of a collection costs far more than reading its items, so only short ones are asked. */
const SHORT = 32;

/** Whether a value has parts that a call might change. */
export function isContainer(value: unknown): value is object {
  if (typeof value === "function") return !taskInfo(value) && recipe(value) !== undefined;
  return typeof value === "object" && value !== null;
}

/** What a container holds, in order. The keys of a record or a map alternate with their values. */
export function partsOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "function") return recipe(value)?.args ?? [];
  switch (kindOf(value)) {
    case "Object":
    case "Bare":
      return alternate(Object.entries(value));
    case "Map":
      return alternate(value as Map<unknown, unknown>);
    case "Set":
      return [...(value as Set<unknown>)];
    case "Date":
      return [(value as Date).getTime()];
    case "Matrix":
      return [(value as Matrix<unknown>).toStrided().data];
    default:
      return [];
  }
}

function alternate(entries: Iterable<[unknown, unknown]>): unknown[] {
  const parts: unknown[] = [];
  for (const [key, value] of entries) parts.push(key, value);
  return parts;
}

/** A new container like `original`, with each of its parts that is a container put through `replace`. */
export function rebuild(
  original: object,
  replace: (part: object, index: number) => unknown,
): object {
  // A buffer's own `slice` would share its memory.
  if (ArrayBuffer.isView(original)) return Uint8Array.prototype.slice.call(original);
  const parts = partsOf(original).slice();
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i];
    if (isContainer(part)) parts[i] = replace(part, i);
  }
  if (typeof original === "function") {
    return BUILDERS.get(recipe(original)?.op ?? "")?.(...parts) as object;
  }
  if (Array.isArray(original)) return parts;
  const kind = kindOf(original);
  if (kind === "Set") return new Set(parts);
  if (kind === "Date") return new Date(parts[0] as number);
  if (kind === "Matrix") return matrix(parts[0] as unknown[], (original as Matrix<unknown>).shape);
  const entries: [unknown, unknown][] = [];
  for (let i = 0; i < parts.length; i += 2) entries.push([parts[i], parts[i + 1]]);
  if (kind === "Map") return new Map(entries);
  const record = Object.fromEntries(entries);
  return kind === "Bare" ? Object.setPrototypeOf(record, null) : record;
}

/** About how many numbers could be compared in the time that `original` takes. It stops past `limit`. */
export function weightOf(original: unknown, limit: number): number {
  if (!isContainer(original)) return 1;
  if (ArrayBuffer.isView(original)) return 64 + original.byteLength / 64;
  let weight = 16;
  for (const part of partsOf(original)) {
    if (weight > limit) break;
    weight += weightOf(part, limit - weight);
  }
  return weight;
}

/** Containers that are not to be compared in full, each with the positions to compare instead. */
export type Samples = ReadonlyMap<object, readonly number[]>;

/** Whether `value` still equals `original`, the order of its keys included. */
export function isSame(
  value: unknown,
  original: unknown,
  samples?: Samples,
  checksFields = true,
): boolean {
  if (Object.is(value, original)) return true;
  if (!isContainer(original) || !isContainer(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(original);
  if (Object.getPrototypeOf(value) !== prototype) return false;
  const positions = samples?.get(original);
  if (positions) return isSameAt(value as unknown[], original as unknown[], positions);
  if (prototype === Object.prototype || prototype === null) {
    return isSameRecord(value as Fields, original as Fields, samples, checksFields);
  }

  const isBinary = ArrayBuffer.isView(original);
  const parts = isBinary ? (original as Uint8Array) : partsOf(original);
  const isShort = checksFields && parts.length <= SHORT;
  if (isShort && Object.keys(value).length !== Object.keys(original).length) return false;
  if (isBinary) return isSameBytes(value as Uint8Array, original as Uint8Array);
  return isSameList(partsOf(value), parts as unknown[], samples, isShort);
}

function isSameList(
  list: readonly unknown[],
  original: readonly unknown[],
  samples: Samples | undefined,
  checksFields: boolean,
): boolean {
  if (list.length !== original.length) return false;
  // Numbers have a loop of their own, which stays fast because it meets no other kind of list.
  const start = typeof original[0] === "number" ? countSame(list, original) : 0;
  for (let i = start; i < original.length; i++) {
    if (!isSame(list[i], original[i], samples, checksFields)) return false;
  }
  return true;
}

function countSame(list: readonly unknown[], original: readonly unknown[]): number {
  let i = 0;
  while (i < original.length && Object.is(list[i], original[i])) i++;
  return i;
}

function isSameRecord(
  record: Fields,
  original: Fields,
  samples: Samples | undefined,
  checksFields: boolean,
): boolean {
  const keys = Object.keys(original);
  const isShort = checksFields && keys.length <= SHORT;
  let count = 0;
  for (const key in record) {
    if (key !== keys[count++] || !isSame(record[key], original[key], samples, isShort))
      return false;
  }
  return count === keys.length;
}

function isSameBytes(array: Uint8Array, original: Uint8Array): boolean {
  const bytes = ({ buffer, byteOffset, byteLength }: Uint8Array): Uint8Array =>
    byteLength === 0 ? new Uint8Array() : new Uint8Array(buffer, byteOffset, byteLength);
  return Buffer.compare(bytes(array), bytes(original)) === 0;
}

function isSameAt(
  value: readonly unknown[] & { size?: unknown },
  original: readonly unknown[] & { size?: unknown },
  positions: readonly number[],
): boolean {
  return (
    isSame(value.length, original.length) &&
    isSame(value.size, original.size) &&
    positions.every((i) => isSame(value[i], original[i], undefined, false))
  );
}
