import { describeCycle } from "./describe-cycle.ts";
import { type Keys, Table } from "./table.ts";
import { type AnyFunction, isObject } from "./values.ts";

/** A computation that has started and not yet returned. */
export interface Call {
  /** Together with `keys`, identifies the computation. Usually the cache that will hold its result. */
  readonly owner: object;
  readonly keys: Keys;
  readonly fn: AnyFunction;
  readonly args: readonly unknown[];
  /** Its name in a cycle's error, such as a property's name. The default is `fn(args)`. */
  readonly label?: string | undefined;
}

/** Searching this many calls is cheaper than indexing them. Deeper calls are indexed. */
const SEARCHED = 32;

// One stack serves the whole package, so that a cycle through several functions is named in full.
const stack: Call[] = [];
let deep: Table<number> | undefined;

/** Notes that a call starts, or throws if it is already running. Pass the result to `leave`. */
export function enter(op: string, call: Call): number {
  const start = depthOf(call);
  if (start !== undefined) throw cycleError(op, [...stack.slice(start), call]);
  const depth = stack.push(call) - 1;
  if (depth >= SEARCHED) {
    deep ??= new Table();
    deep.set([call.owner, ...call.keys], depth);
  }
  return depth;
}

/** Ends the call at `depth`, and any inside it that a stack overflow kept from leaving. */
export function leave(depth: number): void {
  while (stack.length > depth) {
    const call = stack[stack.length - 1];
    if (call && stack.length > SEARCHED) deep?.delete([call.owner, ...call.keys]);
    stack.pop();
  }
  if (depth <= SEARCHED) deep = undefined;
}

function depthOf({ owner, keys }: Call): number | undefined {
  for (let depth = 0; depth < stack.length && depth < SEARCHED; depth++) {
    const other = stack[depth];
    if (other?.owner === owner && sameKeys(other.keys, keys)) return depth;
  }
  return deep?.get([owner, ...keys]);
}

function sameKeys(a: Keys, b: Keys): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

function cycleError(op: string, cycle: readonly Call[]): Error {
  const path = describeCycle(cycle.map(nameOf));
  return new Error(`${op}: a call needs its own result, in the cycle ${path}`);
}

function nameOf({ fn, args, label }: Call): string {
  return label ?? `${fn.name || "fn"}(${args.map(brief).join(", ")})`;
}

function brief(value: unknown): string {
  if (isObject(value)) return Array.isArray(value) ? "[…]" : "{…}";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
}
