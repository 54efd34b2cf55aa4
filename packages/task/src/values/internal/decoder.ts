import { matrix } from "@millrace/matrix";
import { fromBase64, isBinaryKind } from "./binary.ts";
import { MOST_DEPTH } from "./limits.ts";

/** Makes the value for a tag that plain values do not have, or gives `undefined`. */
export type OtherTag = (kind: string, parts: unknown[]) => unknown;

const NUMBERS: ReadonlyMap<unknown, number> = new Map([
  ["-0", -0],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
]);

/** A tag, its list and the list of its items are three levels of JSON for one of the value. */
const MOST_JSON_DEPTH = 3 * (MOST_DEPTH + 1);

function pairs(flat: unknown): [unknown, unknown][] | undefined {
  if (!Array.isArray(flat) || flat.length % 2 !== 0) return undefined;
  return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

/** The value of a tag whose parts are already decoded, or `undefined` if they are wrong for it. */
function build(kind: string, [first, second]: unknown[]): unknown {
  switch (kind) {
    case "Number":
      return NUMBERS.get(first);
    case "BigInt":
      return typeof first === "string" && /^-?\d+$/.test(first) ? BigInt(first) : undefined;
    case "Date":
      return typeof first === "number" ? new Date(first) : undefined;
    case "Set":
      return Array.isArray(first) ? new Set(first) : undefined;
    case "Map": {
      if (!Array.isArray(first) || first.length % 2 !== 0) return undefined;
      const map = new Map();
      for (let i = 0; i < first.length; i += 2) map.set(first[i], first[i + 1]);
      return map;
    }
    case "Object":
    case "Bare": {
      const entries = pairs(first);
      if (!entries?.every(([key]) => typeof key === "string")) return undefined;
      return Object.setPrototypeOf(
        Object.fromEntries(entries),
        kind === "Bare" ? null : Object.prototype,
      );
    }
    case "Matrix":
      return Array.isArray(first) ? matrix(second as unknown[], first) : undefined;
    default:
      return isBinaryKind(kind) && typeof first === "string" ? fromBase64(kind, first) : undefined;
  }
}

/** Replaces each tag in freshly parsed JSON by its value, in place. */
export function revive(json: unknown, other?: OtherTag, depth = 0): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (depth > MOST_JSON_DEPTH) throw new SyntaxError(`it is nested more than ${MOST_DEPTH} deep`);
  if (Array.isArray(json)) {
    for (let i = 0; i < json.length; i++) {
      if (typeof json[i] === "object") json[i] = revive(json[i], other, depth + 1);
    }
    return json;
  }
  // JSON.parse made even "__proto__" an own key, so assigning to it is safe.
  const record = json as Record<string, unknown>;
  const keys = Object.keys(record);
  if (!keys.includes("$")) {
    for (const key of keys) record[key] = revive(record[key], other, depth + 1);
    return record;
  }

  const tag = record.$;
  if (keys.length > 1 || !Array.isArray(tag) || typeof tag[0] !== "string") {
    throw new SyntaxError("it has a malformed tag");
  }
  const [kind, ...parts] = revive(tag, other, depth + 1) as [string, ...unknown[]];
  if (kind === "Undefined") return undefined;
  const value = build(kind, parts) ?? other?.(kind, parts);
  if (value === undefined) {
    throw new SyntaxError(
      `it has an unknown or malformed tag ${JSON.stringify(kind.slice(0, 40))}`,
    );
  }
  return value;
}
