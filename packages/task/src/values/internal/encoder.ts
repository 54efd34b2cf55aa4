import { PIECE_LENGTH, piecesOf } from "@millrace/internal/text";
import type { Matrix } from "@millrace/matrix";
import { type Binary, base64Length, toBase64 } from "./binary.ts";
import { checkNoExtraField, checkNoSymbolKey } from "./extra-fields.ts";
import { className, kindOf } from "./kind.ts";
import { MOST_DEPTH, MOST_LENGTH } from "./limits.ts";
import { sampleOf, typedCellsOf } from "./matrix-cells.ts";
import type { Output } from "./output.ts";
import { fieldPath, Refusal, within } from "./refusal.ts";

/** Gives the part of a path that leads to an item. */
type PathOf = (index: number) => string;

/**
 * Writes one value as JSON text, and refuses whatever would not come back the same. What JSON lacks is
 * written as a tag, `{"$":[kind, …parts]}`. A long text goes to the output in pieces.
 */
export class Encoder<Result> {
  /** False once it has met something that could change later. */
  isFixed = true;
  private readonly ancestors: object[] = [];
  /** The text that the output has not had yet, and the length of what came before it. */
  private piece = "";
  private lengthBefore = 0;

  /** With `sortsKeys`, records that differ only in the order of their keys give the same text. */
  constructor(
    private readonly output: Output<Result>,
    private readonly sortsKeys: boolean,
  ) {}

  encode(value: unknown): Result {
    this.value(value);
    return this.end();
  }

  /** For a list that is ours rather than the user's, and so does not count as a level of nesting. */
  encodeArguments(args: readonly unknown[]): Result {
    this.list(args, indexPath);
    return this.end();
  }

  /** Called for a function, a symbol or an instance of a class. A subclass may accept some. */
  protected other(value: object | symbol): void {
    const what =
      typeof value === "object" ? `an instance of ${className(value)}` : `a ${typeof value}`;
    throw new Refusal(`is ${what}, which cannot be stored or sent; use plain data in its place`);
  }

  protected tag(kind: string, ...parts: unknown[]): void {
    this.write(`{"$":["${kind}"`);
    for (const part of parts) {
      this.write(",");
      this.value(part);
    }
    this.write("]}");
  }

  /** Writes a recipe: the name of the function that built it, and that function's arguments. */
  protected call(op: string, args: readonly unknown[]): void {
    this.write(`{"$":["Call",${JSON.stringify(op)},`);
    this.list(args, (i) => ` > ${op} argument ${i + 1}`);
    this.write("]}");
  }

  private value(value: unknown): void {
    if (typeof value === "number") this.write(numberText(value));
    else if (typeof value === "string") this.string(value);
    else if (typeof value === "boolean" || value === null) this.write(String(value));
    else if (value === undefined) this.tag("Undefined");
    else if (typeof value === "bigint") this.tag("BigInt", String(value));
    else if (typeof value === "symbol") this.other(value);
    else this.nested(value);
  }

  private string(text: string): void {
    if (text.length <= PIECE_LENGTH) {
      this.write(JSON.stringify(text));
      return;
    }
    this.checkRoom(text.length + 2);
    this.write('"');
    for (const piece of piecesOf(text)) this.write(JSON.stringify(piece).slice(1, -1));
    this.write('"');
  }

  private nested(value: object): void {
    const { ancestors } = this;
    if (ancestors.includes(value))
      throw new Refusal("leads back to a value that holds it, a cycle");
    if (ancestors.length === MOST_DEPTH)
      throw new Refusal(`is nested more than ${MOST_DEPTH} deep`);
    ancestors.push(value);
    const kind = typeof value === "function" ? undefined : kindOf(value);
    if (kind === undefined) this.other(value);
    else if (kind === "Object" || kind === "Bare")
      this.record(kind, value as Record<string, unknown>);
    else this.container(kind, value);
    ancestors.pop();
  }

  private record(kind: string, record: Record<string, unknown>): void {
    checkNoSymbolKey(record);
    this.isFixed &&= Object.isFrozen(record) && !hasGetter(record);
    const keys = Object.keys(record);
    // The default order is that of code units, whatever the locale.
    if (this.sortsKeys) keys.sort();
    // A record with the key "$" would pass for a tag, so it is written as one, with a flat list.
    const isPlain = kind === "Object" && !keys.includes("$");
    this.write(isPlain ? "{" : `{"$":["${kind}",[`);
    let comma = "";
    for (const key of keys) {
      try {
        this.write(comma + JSON.stringify(key) + (isPlain ? ":" : ","));
        this.value(record[key]);
      } catch (error) {
        throw within(fieldPath(key), error);
      }
      comma = ",";
    }
    this.write(isPlain ? "}" : "]]}");
  }

  private container(kind: string, value: object): void {
    this.isFixed = false;
    if (kind === "Array") this.list(value as unknown[], indexPath);
    else if (kind === "Date") this.tag(kind, (value as Date).getTime());
    else if (ArrayBuffer.isView(value)) this.binary(kind, value as Binary);
    else {
      this.write(`{"$":["${kind}",`);
      if (kind === "Set") this.items(value as Set<unknown>, (i) => `.values()[${i}]`);
      else if (kind === "Map") this.items(flatEntries(value as Map<unknown, unknown>), entryPath);
      else this.matrix(value as Matrix<unknown>);
      this.write("]}");
    }
    checkNoExtraField(kind, value);
  }

  private list(items: readonly unknown[], pathOf: PathOf): void {
    this.write("[");
    let i = 0;
    try {
      for (; i < items.length; i++) {
        if (!(i in items))
          throw new Refusal("is a hole in an array; fill it, if only with undefined");
        if (i > 0) this.write(",");
        this.value(items[i]);
      }
    } catch (error) {
      throw within(pathOf(i), error);
    }
    this.write("]");
  }

  /** Writes what an iterable yields as a list, without collecting it first. */
  private items(items: Iterable<unknown>, pathOf: PathOf): void {
    this.write("[");
    let i = 0;
    try {
      for (const item of items) {
        if (i > 0) this.write(",");
        this.value(item);
        i++;
      }
    } catch (error) {
      throw within(pathOf(i), error);
    }
    this.write("]");
  }

  private matrix(matrix: Matrix<unknown>): void {
    this.write(`[${matrix.shape.join(",")}],`);
    const count = matrix.shape.reduce((product, size) => product * size, 1);
    const sample = sampleOf(matrix);
    // A cell in a list takes at least a character and a comma.
    this.checkRoom(sample ? base64Length(count * sample.BYTES_PER_ELEMENT) : 2 * count);
    if (sample) this.value(typedCellsOf(matrix, sample));
    else this.items(matrix, (i) => `.toFlat()[${i}]`);
  }

  private binary(kind: string, array: Binary): void {
    const { output } = this;
    const [start, end] = [`{"$":["${kind}","`, '"]}'];
    const digits = base64Length(array.byteLength);
    const length = start.length + digits + end.length;
    this.checkRoom(length);
    if (output.attach && this.length + length > PIECE_LENGTH) {
      const tag = output.attach(kind, array);
      // The array counts as its text would, so that the limit is the same however a value travels.
      this.lengthBefore += length - tag.length;
      this.write(tag);
    } else if (digits <= PIECE_LENGTH) {
      this.write(start + toBase64(array) + end);
    } else {
      this.write(start);
      this.flush();
      output.writeBase64(array);
      this.lengthBefore += digits;
      this.write(end);
    }
  }

  private get length(): number {
    return this.lengthBefore + this.piece.length;
  }

  private checkRoom(length: number): void {
    if (this.length + length > MOST_LENGTH) {
      throw new Refusal(`takes the value past the limit of ${MOST_LENGTH} characters`);
    }
  }

  private write(text: string): void {
    this.piece += text;
    if (this.piece.length >= PIECE_LENGTH) this.flush();
  }

  private flush(): void {
    this.checkRoom(0);
    this.output.write(this.piece);
    this.lengthBefore += this.piece.length;
    this.piece = "";
  }

  private end(): Result {
    this.checkRoom(0);
    return this.output.end(this.piece, this.length);
  }
}

function numberText(value: number): string {
  if (Object.is(value, -0)) return '{"$":["Number","-0"]}';
  return Number.isFinite(value) ? String(value) : `{"$":["Number","${value}"]}`;
}

function* flatEntries(map: Map<unknown, unknown>): Generator<unknown> {
  for (const [key, value] of map) {
    yield key;
    yield value;
  }
}

function entryPath(index: number): string {
  return `.${index % 2 ? "values" : "keys"}()[${index >> 1}]`;
}

function indexPath(index: number): string {
  return `[${index}]`;
}

function hasGetter(record: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(record)).some(({ get }) => get);
}
