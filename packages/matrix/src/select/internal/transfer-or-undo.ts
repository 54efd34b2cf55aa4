import { checkNumber } from "../../internal/storage/numbers.ts";
import { transfer } from "../../internal/transfer.ts";
import type { View } from "../../internal/view.ts";
import { copy } from "../../make/copy.ts";

/**
 * Like `transfer`, for storage that may refuse a write. If it does, every cell that was tried gets
 * its old value back, as far as the storage allows, and the refusal is thrown again.
 */
export function transferOrUndo<T>(op: string, source: View<T>, target: View<T>): void {
  const before = copy(op, target);
  const { data, driver } = target.storage;
  const { read, write } = driver;
  const writingBy = (replacement: typeof write): View<T> => ({
    ...target,
    storage: { data, driver: { ...driver, write: replacement } },
  });
  let tried = 0;
  const attempt: typeof write = (cells, address, value) => {
    tried++;
    write(cells, address, value);
    if (typeof value === "number") return;
    // Someone's own `set` may write to a typed array, which shows only in what is read back.
    const stored = read(cells, address);
    if (stored === 0 || Number.isNaN(stored)) checkNumber(op, value);
  };
  const restore: typeof write = (cells, address, value) => {
    try {
      if (tried-- > 0) write(cells, address, value);
    } catch {
      // The cell that refused will likely refuse again, and the others must still be restored.
    }
  };
  try {
    transfer(source, writingBy(attempt));
  } catch (error) {
    transfer(before, writingBy(restore));
    throw error;
  }
}
