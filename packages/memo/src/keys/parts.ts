/** How one object is written: a tag, then its children. */
export interface Parts {
  readonly tag: string;
  readonly children: readonly unknown[];
  /** Set when the children form groups of this size, and the order of the groups means nothing. */
  readonly unordered?: 1 | 2;
}

/** Takes data apart. Gives `undefined` for other objects, whose state may be hidden. */
export function partsOf(value: object): Parts | undefined {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    return { tag: `view ${textOf(bytes)}`, children: [value.constructor] };
  }
  // Each cast follows from the prototype. A subclass may add state, so it matches no case.
  switch (prototype) {
    case Object.prototype:
    case null:
      return { tag: prototype ? "record" : "bare", children: fields(value), unordered: 2 };
    case Array.prototype:
      return arrayParts(value as unknown[]);
    case Map.prototype:
      return { tag: "map", children: [...(value as Map<unknown, unknown>)].flat(), unordered: 2 };
    case Set.prototype:
      return { tag: "set", children: [...(value as Set<unknown>)], unordered: 1 };
    case Date.prototype:
      return { tag: "date", children: [(value as Date).getTime()] };
    case RegExp.prototype:
      return { tag: "regexp", children: [String(value), (value as RegExp).lastIndex] };
    case ArrayBuffer.prototype:
      return { tag: `buffer ${textOf(new Uint8Array(value as ArrayBuffer))}`, children: [] };
    default:
      return undefined;
  }
}

/** How many bytes one call turns into text. They are passed as arguments, so on the stack. */
const BYTES_PER_CALL = 4096;

/** A character for each byte. The count comes first, so that no byte can pass for punctuation. */
function textOf(bytes: Uint8Array): string {
  let text = `${bytes.length} `;
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return text;
}

function arrayParts(array: readonly unknown[]): Parts {
  const keys = Reflect.ownKeys(array);
  // Own keys list the items first and `length` next, so this rules out holes and extra fields.
  const dense = keys.length === array.length + 1 && keys[array.length] === "length";
  return dense
    ? { tag: "", children: array }
    : { tag: "array", children: fields(array), unordered: 2 };
}

/** Own keys and their values, in turn. */
function fields(object: object): unknown[] {
  const children: unknown[] = [];
  for (const key of Reflect.ownKeys(object)) children.push(key, Reflect.get(object, key));
  return children;
}
