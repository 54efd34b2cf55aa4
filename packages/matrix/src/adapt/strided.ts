import { describeShape, refuse, refuseNumber } from "../internal/errors.ts";
import { type Layout, rowMajor } from "../internal/layout/layout.ts";
import { checkShape } from "../internal/layout/shape.ts";
import { MAX_CELLS } from "../internal/limits.ts";
import { allocateArray, arrayStorage } from "../internal/storage/array.ts";
import type { Driver } from "../internal/storage/storage.ts";
import { typedArrayStorage } from "../internal/storage/typed-array.ts";
import type { View } from "../internal/view.ts";
import { hasSetter } from "./accessor.ts";
import type { Store, Strided } from "./forms.ts";

const storeDriver: Driver<unknown, Store<unknown>> = {
  read: (store, address) => store.get(address),
  write: (store, address, value) => {
    store.set?.(address, value);
  },
  allocate: (op, length) => arrayStorage(allocateArray(op, length)),
};

function checkInteger(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value)) return value;
  return refuseNumber("adapt", name, "an integer", value);
}

/** Every address must be within the data, since no read or write checks it again. */
function checkLayout(source: Strided<unknown>): Layout {
  const shape = checkShape("adapt", source.shape);
  if (source.stride.length !== shape.length) {
    throw new RangeError(
      `adapt: shape ${describeShape(shape)} needs a stride for each axis, got ${source.stride.length}`,
    );
  }
  const stride = shape.map((_, axis) => checkInteger(`stride[${axis}]`, source.stride[axis]));
  const offset = checkInteger("offset", source.offset ?? 0);
  if (shape.includes(0)) return rowMajor(shape);

  const reaches = shape.map((size, axis) => (size - 1) * (stride[axis] as number));
  const first = reaches.reduce((sum, reach) => sum + Math.min(reach, 0), offset);
  const last = reaches.reduce((sum, reach) => sum + Math.max(reach, 0), offset);
  const length = checkInteger("data.length", source.data.length);
  const isOutside = first < 0 || last >= length;
  if (isOutside || last >= MAX_CELLS) {
    throw new RangeError(
      `adapt: shape ${describeShape(shape)} with stride ${describeShape(stride)} and offset ${offset} ` +
        `reaches index ${first < 0 ? first : last}, ` +
        (isOutside ? `outside data of length ${length}` : `past the limit of ${MAX_CELLS} cells`),
    );
  }
  return { shape, stride: stride.map((step) => step | 0), offset: offset | 0 };
}

function isStore(data: Strided<unknown>["data"]): data is Store<unknown> {
  return typeof Object(data).get === "function";
}

export function stridedView(source: Strided<unknown>): View<unknown> {
  const { data } = source;
  if (isStore(data)) {
    const storage = { data, driver: storeDriver };
    return { storage, layout: checkLayout(source), writable: hasSetter(data) };
  }
  const storage = Array.isArray(data) ? arrayStorage(data) : typedArrayStorage(data);
  if (!storage) refuse("adapt", "data", "an array, a typed array or a store with get(index)", data);
  return { storage, layout: checkLayout(source), writable: !Object.isFrozen(data) };
}
