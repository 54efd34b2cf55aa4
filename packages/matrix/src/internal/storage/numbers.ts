import { refuse } from "../errors.ts";
import type { Driver } from "./storage.ts";

/**
 * Gives back a value that is about to be stored as a number. It throws for text or an object that is
 * no number, which would become `NaN` or 0. `undefined` is let through, as a missing cell.
 */
export function checkNumber<T>(op: string, value: T): T {
  if (typeof value === "number" || typeof value === "bigint" || value === undefined) return value;
  if (typeof value !== "symbol" && (value === "NaN" || !Number.isNaN(Number(value)))) return value;
  return refuse(op, "a cell of numeric storage", "a number", value);
}

/** The same driver, with `checkNumber` before each write. */
export function checkingNumbers<T, Data>(op: string, driver: Driver<T, Data>): Driver<T, Data> {
  const { write } = driver;
  return {
    ...driver,
    write: (data, address, value) => write(data, address, checkNumber(op, value)),
  };
}
