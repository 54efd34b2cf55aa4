import { rowMajor } from "../internal/layout/layout.ts";
import { checkShape } from "../internal/layout/shape.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import { checkingNumbers } from "../internal/storage/numbers.ts";
import type { Driver } from "../internal/storage/storage.ts";
import type { View } from "../internal/view.ts";
import { hasSetter } from "./accessor.ts";
import type { Table } from "./forms.ts";

const driver: Driver<unknown, { source: Table<unknown>; columns: number }> = {
  read: ({ source, columns }, address) => source.get((address / columns) | 0, address % columns),
  write: ({ source, columns }, address, value) => {
    source.set?.((address / columns) | 0, address % columns, value);
  },
  allocate: (op, length) => arrayStorage(allocateArray(op, length)),
};

const numericDriver = /* @__PURE__ */ checkingNumbers("set", driver);

/** Goes through `get` and `set`, since the views of ml-matrix have no rows of their own. */
export function tableView(source: Table<unknown>): View<unknown> {
  const { rows, columns } = source;
  const layout = rowMajor(checkShape("adapt", [rows, columns]));
  // ml-matrix marks its matrices in this way. Any other table may hold anything.
  const numeric = Reflect.get(source, "klass") === "Matrix";
  const storage = { data: { source, columns }, driver: numeric ? numericDriver : driver, numeric };
  return { storage, layout, writable: hasSetter(source) };
}
