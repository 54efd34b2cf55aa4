import type { Matrix } from "@millrace/matrix";
import { toBase64 } from "./binary.ts";
import { className, kindOf } from "./kind.ts";
import { MOST_DEPTH, MOST_LENGTH } from "./limits.ts";
import { fieldPath, Refusal, within } from "./refusal.ts";

/** What JSON lacks is written as `{"$":[kind, …parts]}`. The parts are given encoded. */
export function tagged(kind: string, ...parts: string[]): string {
  return `{"$":[${[`"${kind}"`, ...parts].join(",")}]}`;
}

/** Writes a value as JSON text, and refuses whatever would not come back the same. */
export class Encoder {
  /** False once it has met something that could change later. */
  isFixed = true;
  private readonly ancestors: object[] = [];

  /** With `sortsKeys`, records that differ only in the order of their keys give the same text. */
  constructor(private readonly sortsKeys: boolean) {}

  value(value: unknown): string {
    switch (typeof value) {
      case "number":
        if (Object.is(value, -0)) return tagged("Number", '"-0"');
        return Number.isFinite(value) ? String(value) : tagged("Number", `"${value}"`);
      case "string":
        return JSON.stringify(value);
      case "boolean":
        return String(value);
      case "undefined":
        return tagged("Undefined");
      case "bigint":
        return tagged("BigInt", `"${value}"`);
      case "symbol":
        return this.other(value);
      default:
        return value === null ? "null" : this.nested(value as object);
    }
  }

  /** A list that is ours rather than the user's, such as a call's arguments. */
  list(items: readonly unknown[], pathOf: (index: number) => string = indexPath): string {
    let text = "";
    let i = 0;
    try {
      for (; i < items.length; i++) {
        if (!(i in items))
          throw new Refusal("is a hole in an array; fill it, if only with undefined");
        text = extend(text, this.value(items[i]));
      }
    } catch (error) {
      throw within(pathOf(i), error);
    }
    return `[${text}]`;
  }

  /** Called for a function, a symbol or an instance of a class. A subclass may accept some. */
  protected other(value: object | symbol): string {
    const what =
      typeof value === "object" ? `an instance of ${className(value)}` : `a ${typeof value}`;
    throw new Refusal(`is ${what}, which cannot be stored or sent; use plain data in its place`);
  }

  private nested(value: object): string {
    const { ancestors } = this;
    if (ancestors.includes(value))
      throw new Refusal("leads back to a value that holds it, a cycle");
    if (ancestors.length === MOST_DEPTH)
      throw new Refusal(`is nested more than ${MOST_DEPTH} deep`);
    ancestors.push(value);
    const kind = typeof value === "function" ? undefined : kindOf(value);
    const text = kind === undefined ? this.other(value) : this.container(kind, value);
    ancestors.pop();
    return text;
  }

  private container(kind: string, value: object): string {
    if (kind === "Object" || kind === "Bare")
      return this.record(kind, value as Record<string, unknown>);
    this.isFixed = false;
    if (kind === "Matrix") return this.matrix(value as Matrix<unknown>);
    if (ArrayBuffer.isView(value)) return tagged(kind, `"${toBase64(value as Uint8Array)}"`);

    const text = this.collection(kind, value);
    const expected = Array.isArray(value) ? value.length : 0;
    const extra = Object.keys(value)[expected];
    if (extra !== undefined) {
      throw within(
        fieldPath(extra),
        new Refusal(`is an extra property on a ${kind}, and would be lost`),
      );
    }
    checkNoSymbolKey(value);
    return text;
  }

  private collection(kind: string, value: object): string {
    if (kind === "Date") return tagged(kind, this.value((value as Date).getTime()));
    if (kind === "Set")
      return tagged(
        kind,
        this.list([...(value as Set<unknown>)], (i) => `.values()[${i}]`),
      );
    if (kind === "Array") return this.list(value as unknown[]);
    const flat = [...(value as Map<unknown, unknown>)].flat();
    return tagged(
      kind,
      this.list(flat, (i) => `.${i % 2 ? "values" : "keys"}()[${i >> 1}]`),
    );
  }

  private record(kind: string, record: Record<string, unknown>): string {
    checkNoSymbolKey(record);
    this.isFixed &&= Object.isFrozen(record) && !hasGetter(record);
    const keys = Object.keys(record);
    // The default order is that of code units, whatever the locale.
    if (this.sortsKeys) keys.sort();
    // A record with the key "$" would pass for a tag, so it is written as one, with a flat list.
    const isPlain = kind === "Object" && !keys.includes("$");
    let text = "";
    for (const key of keys) {
      try {
        text = extend(text, JSON.stringify(key) + (isPlain ? ":" : ",") + this.value(record[key]));
      } catch (error) {
        throw within(fieldPath(key), error);
      }
    }
    return isPlain ? `{${text}}` : tagged(kind, `[${text}]`);
  }

  private matrix(matrix: Matrix<unknown>): string {
    const dense = matrix.copy();
    const { data } = dense.toStrided();
    const [first] = dense;
    // Booleans may be kept in bytes, which would come back as numbers.
    const cells = typeof first === "boolean" ? dense.toFlat() : data;
    const text = Array.isArray(cells)
      ? this.list(cells, (i) => `.toFlat()[${i}]`)
      : this.value(cells);
    return tagged("Matrix", this.list(matrix.shape), text);
  }
}

function indexPath(index: number): string {
  return `[${index}]`;
}

function extend(text: string, item: string): string {
  if (text.length + item.length > MOST_LENGTH) {
    throw new Refusal(`takes the value past the limit of ${MOST_LENGTH} characters`);
  }
  return text === "" ? item : `${text},${item}`;
}

function hasGetter(record: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(record)).some(({ get }) => get);
}

function checkNoSymbolKey(value: object): void {
  for (const key of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, key)) {
      throw within(`[${String(key)}]`, new Refusal("has a symbol as its key, and would be lost"));
    }
  }
}
