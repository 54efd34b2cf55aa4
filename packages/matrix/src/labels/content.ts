import { typedArrayName } from "../internal/storage/typed-array.ts";
import { isMatrix } from "../matrix/brand.ts";
import { printCell } from "../out/print-cell.ts";

/** Only a label such as a whole data set is longer, and would bury the rest of a message. */
const LONGEST_PRINTED = 10_000;

/** The ways in which the text for people differs from the text for comparing. */
interface Style {
  /** Writes a function, a symbol or an instance of a class, whose content may be hidden. */
  opaque(value: WeakKey): string;
  /** Puts in order the parts of a record, a `Map` or a `Set`. */
  arrange(parts: string[]): string[];
}

const forPeople: Style = {
  opaque(value) {
    if (typeof value === "function") return value.name ? `[function ${value.name}]` : "[function]";
    return typeof value === "symbol" ? String(value) : `${value.constructor?.name ?? ""} {…}`;
  },
  arrange: (parts) => parts,
};

const ids: WeakMap<WeakKey, number> = /* @__PURE__ */ new WeakMap();
let lastId = 0;

const forComparing: Style = {
  opaque(value) {
    const name = typeof value === "symbol" ? Symbol.keyFor(value) : undefined;
    if (name !== undefined) return `@${JSON.stringify(name)}`;
    if (!ids.has(value)) ids.set(value, ++lastId);
    return `#${ids.get(value)}`;
  },
  arrange: (parts) => parts.sort(),
};

/** Unlike a cell in a print, a label is shown in full: 0.1 + 0.2 must not pass for 0.3. */
export function printLabel(label: unknown): string {
  const text = write(label, forPeople, []);
  return text.length > LONGEST_PRINTED ? `${text.slice(0, LONGEST_PRINTED)}…` : text;
}

/** Text that is the same for two labels just when their content is. */
export function contentOf(label: unknown): string {
  return write(label, forComparing, []);
}

function write(value: unknown, style: Style, parents: readonly object[]): string {
  if (typeof value === "number") return String(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function" || typeof value === "symbol") return style.opaque(value);
  if (typeof value !== "object" || value === null || value instanceof Date) return printCell(value);
  if (parents.includes(value)) return `[circular ${parents.indexOf(value)}]`;

  const path = [...parents, value];
  const inner = (part: unknown): string => write(part, style, path);
  const list = (items: unknown): string =>
    `[${Array.from(items as Iterable<unknown>, inner).join(", ")}]`;
  const group = (parts: string[]): string =>
    parts.length === 0 ? "{}" : `{ ${style.arrange(parts).join(", ")} }`;

  if (Array.isArray(value)) return list(value);
  if (typedArrayName(value)) return `${typedArrayName(value)} ${list(value)}`;
  if (isMatrix(value)) return `Matrix ${list(value.shape)} ${list(value)}`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Set) return `Set ${group(Array.from(value, inner))}`;
  if (value instanceof Map) {
    return `Map ${group(Array.from(value, (entry) => entry.map(inner).join(" => ")))}`;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return style.opaque(value);
  return group(
    Reflect.ownKeys(value).map((key) => {
      const isWord = typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key);
      return `${isWord ? key : inner(key)}: ${inner(Reflect.get(value, key))}`;
    }),
  );
}
