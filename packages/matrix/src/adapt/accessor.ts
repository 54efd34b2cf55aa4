import { refuse } from "../internal/errors.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { positionAt } from "../internal/layout/position-at.ts";
import { checkShape, type Shape } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { checkingNumbers } from "../internal/storage/numbers.ts";
import type { Driver } from "../internal/storage/storage.ts";
import type { View } from "../internal/view.ts";
import type { Accessor } from "./forms.ts";

const driver: Driver<unknown, { source: Accessor<unknown>; shape: Shape }> = {
  read: ({ source, shape }, address) => source.get(positionAt(shape, address)),
  write: ({ source, shape }, address, value) => {
    source.set?.(positionAt(shape, address), value);
  },
  allocate: (op, length) => arrayStorage(allocateArray(op, length)),
};

const numericDriver = /* @__PURE__ */ checkingNumbers("set", driver);

/** A source that has no `set` is read-only, and one whose `set` is anything else is a mistake. */
export function hasSetter({ set }: { readonly set?: unknown }): boolean {
  if (set !== undefined && typeof set !== "function") refuse("adapt", "set", "a function", set);
  return set !== undefined;
}

/** Views anything whose `get` and `set` take a position as one array. */
export function accessorView(source: Accessor<unknown>, sizes: unknown): View<unknown> {
  const shape = checkShape("adapt", sizes);
  // A mathjs matrix may have been told the type of its cells.
  const datatype: unknown = Reflect.get(source, "datatype");
  const numeric = typeof datatype === "function" && datatype.call(source) === "number";
  const storage = { data: { source, shape }, driver: numeric ? numericDriver : driver, numeric };
  return { storage, layout: rowMajor(shape), writable: hasSetter(source) };
}
