import { encodeValue } from "@millrace/task";
import fc from "fast-check";
import { expect, it } from "vitest";
import { copyValue } from "./copy-value.ts";

function objectsIn(value: unknown): object[] {
  if (typeof value !== "object" || value === null) return [];
  const parts = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
  return [value, ...parts.flatMap(objectsIn)];
}

it("gives an equal value that shares no object with the original", () => {
  const values = fc.anything({
    key: fc.constantFrom("a", "b", "$", "__proto__", "constructor"),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(values, (value) => {
      const copy = copyValue(value);
      const originals = new Set(objectsIn(value));
      expect(encodeValue(copy)).toBe(encodeValue(value));
      expect(objectsIn(copy).filter((part) => originals.has(part))).toEqual([]);
    }),
  );
});
