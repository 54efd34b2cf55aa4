import { inspect, types } from "node:util";
import { decodeValue, encodeValue } from "@millrace/task";

/** Whatever was thrown, as data that survives JSON. */
export type Thrown = { readonly value: string } | ErrorRecord;

interface ErrorRecord {
  /** The nearest standard class. */
  readonly kind: string;
  readonly name: string;
  readonly message: string;
  readonly stack: string | undefined;
  readonly fields: readonly (readonly [key: string, value: Thrown, isEnumerable: boolean])[];
  /** The members of an `AggregateError`. */
  readonly errors: readonly Thrown[] | undefined;
}

const CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const MAX_DEPTH = 32;

/** Never throws: a part that cannot be encoded is kept as the text that `console.log` shows. */
export function packError(thrown: unknown, ancestors: readonly unknown[] = []): Thrown {
  if (ancestors.includes(thrown) || ancestors.length > MAX_DEPTH) return { value: '"[Circular]"' };
  try {
    const isError = types.isNativeError(thrown) || thrown instanceof Error;
    return isError ? recordOf(thrown, [...ancestors, thrown]) : { value: encodeValue(thrown) };
  } catch {
    return { value: JSON.stringify(inspect(thrown, { customInspect: false })) };
  }
}

function recordOf(error: Error, ancestors: readonly unknown[]): ErrorRecord {
  const members = error instanceof AggregateError ? [...error.errors] : undefined;
  const keys = new Set(Object.keys(error));
  // `Object.keys` usually misses these two, which are not enumerable or are inherited.
  for (const key of ["cause", "code"]) if (key in error) keys.add(key);
  return {
    kind: CLASSES.find((Class) => error instanceof Class)?.name ?? "Error",
    name: String(error.name),
    message: String(error.message),
    stack: typeof error.stack === "string" ? error.stack : undefined,
    fields: [...keys].map((key) => [
      key,
      packError(Reflect.get(error, key), ancestors),
      Object.prototype.propertyIsEnumerable.call(error, key),
    ]),
    errors: members?.map((member) => packError(member, ancestors)),
  };
}

export function unpackError(thrown: Thrown): unknown {
  if ("value" in thrown) return decodeValue(thrown.value);
  const { kind, name, message, stack, fields, errors } = thrown;
  const Class = CLASSES.find((standard) => standard.name === kind) ?? Error;
  const members = errors?.map(unpackError);
  const { stackTraceLimit } = Error;
  // The frames of this place would be slow to record, and kept in memory though they are never shown.
  if (stack !== undefined) Reflect.set(Error, "stackTraceLimit", 0);
  const error = members ? new AggregateError(members, message) : new Class(message);
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  const define = (key: string, value: unknown, enumerable = false): void => {
    Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
  };
  if (error.name !== name) define("name", name);
  if (stack !== undefined) error.stack = stack;
  for (const [key, value, isEnumerable] of fields) define(key, unpackError(value), isEnumerable);
  return error;
}
