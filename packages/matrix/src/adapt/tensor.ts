import { describe } from "../internal/errors.ts";
import { booleanStorage } from "../internal/storage/boolean.ts";
import { typedArrayName } from "../internal/storage/typed-array.ts";
import type { View } from "../internal/view.ts";
import { flatView } from "./flat.ts";
import type { Tensor } from "./forms.ts";

/** For each type of tensor, the kind of array whose items are its cells and not just their bits. */
const arrayKinds: Record<string, string> = {
  float16: "Float16Array",
  float32: "Float32Array",
  float64: "Float64Array",
  int8: "Int8Array",
  int16: "Int16Array",
  int32: "Int32Array",
  int64: "BigInt64Array",
  uint8: "Uint8Array",
  uint16: "Uint16Array",
  uint32: "Uint32Array",
  uint64: "BigUint64Array",
  bool: "Uint8Array",
  string: "Array",
};

export function tensorView(tensor: Tensor): View<unknown> {
  const { type, location = "cpu" } = tensor;
  if (location === "none") throw new TypeError("adapt: the tensor has been disposed");
  if (location !== "cpu" && location !== "cpu-pinned") {
    throw new TypeError(
      `adapt: the tensor's data is in ${describe(location)}, not on the CPU; ` +
        "await tensor.getData() first",
    );
  }
  if (!Object.hasOwn(arrayKinds, type)) {
    throw new TypeError(
      `adapt: a tensor of type ${describe(type)} is not supported; cast it to a wider type first`,
    );
  }
  const { data } = tensor;
  const kind = Array.isArray(data) ? "Array" : (typedArrayName(data) ?? describe(data));
  if (kind !== arrayKinds[type] && !(type === "uint8" && kind === "Uint8ClampedArray")) {
    throw new TypeError(
      `adapt: the data of a ${type} tensor must be of kind ${arrayKinds[type]}, got ${kind}`,
    );
  }
  const view = flatView(data, tensor.dims);
  // The kind of the data was checked above.
  return type === "bool" ? { ...view, storage: booleanStorage(data as Uint8Array) } : view;
}
