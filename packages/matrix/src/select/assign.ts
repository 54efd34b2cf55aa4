import { isNumeric } from "../compute/internal/numeric.ts";
import { describeShape, refuse } from "../internal/errors.ts";
import { broadcastLayout } from "../internal/layout/broadcast.ts";
import { rowMajor } from "../internal/layout/layout.ts";
import { cellCount, type Shape } from "../internal/layout/shape.ts";
import { operand } from "../internal/operand.ts";
import { checkingNumbers } from "../internal/storage/numbers.ts";
import { typedArrayName } from "../internal/storage/typed-array.ts";
import { transfer } from "../internal/transfer.ts";
import { readOnlyError, type View } from "../internal/view.ts";
import { isMatrix } from "../matrix/brand.ts";
import { narrow } from "./internal/narrow.ts";
import { pick } from "./internal/pick.ts";
import { transferOrUndo } from "./internal/transfer-or-undo.ts";

/** Checks that a value fits the picked cells, and drops its surplus leading axes of size 1. */
function fitShape(value: Shape, picked: Shape): Shape {
  const surplus = value.length - picked.length;
  if (value.some((size, axis) => size !== 1 && size !== picked[axis - surplus])) {
    throw new RangeError(
      `assign: a value of shape ${describeShape(value)} does not broadcast to the selected shape ${describeShape(picked)}`,
    );
  }
  return value.slice(Math.max(surplus, 0));
}

export function assign<T>(view: View<T>, index: unknown, value: unknown): void {
  if (!view.writable) throw readOnlyError("assign");
  const narrowed = narrow("assign", view.layout, Array.isArray(index) ? index : [index]);
  const target =
    narrowed.arrays.length === 0
      ? { ...view, layout: narrowed.layout }
      : pick("assign", view, narrowed);
  const given = operand<T>(value);
  const { shape } = target.layout;
  const fitted = rowMajor(fitShape(given.layout.shape, shape));

  // The value is always copied, since nothing can tell whether two drivers reach the same cells. For
  // a typed array the copy is of its own kind: whatever it would refuse is then refused here, and
  // there is no need to keep the old cells.
  const isTyped = typedArrayName(view.storage.data) !== undefined;
  const holdsNumbers = isTyped || view.storage.numeric;
  if (holdsNumbers && !isMatrix(value) && !isNumeric(value)) {
    // The storage would take it for NaN or 0.
    refuse(
      "assign",
      isTyped ? "a value for a typed array" : "a value for numeric storage",
      "a number or a matrix, such as matrix([1, 2])",
      value,
    );
  }
  const { allocate } = (isTyped ? view : given).storage.driver;
  const storage = allocate("assign", cellCount(fitted.shape));
  const checksCells = holdsNumbers && typedArrayName(given.storage.data) === undefined;
  const driver = checksCells ? checkingNumbers("assign", storage.driver) : storage.driver;
  transfer(given, {
    storage: { ...storage, driver },
    layout: rowMajor(given.layout.shape),
    writable: true,
  });

  const source = { storage, layout: broadcastLayout("assign", fitted, shape), writable: false };
  if (isTyped) transfer(source, target);
  else transferOrUndo("assign", source, target);
}
