import type { View } from "../internal/view.ts";
import { toFlat } from "./to-flat.ts";

/** A matrix as plain data. JSON has no big integers, so those are decimal text. */
export interface MatrixJson<T> {
  /** The size of each axis. */
  shape: number[];
  /** The cells, with the last axis changing fastest. */
  data: (T extends bigint ? string : T)[];
}

export function toJson<T>(view: View<T>): MatrixJson<T> {
  const data = toFlat("toJSON", view).map((cell) =>
    typeof cell === "bigint" ? String(cell) : cell,
  );
  return { shape: [...view.layout.shape], data: data as MatrixJson<T>["data"] };
}
