import type { View } from "../internal/view.ts";
import { copy } from "../make/copy.ts";
import { narrow } from "./internal/narrow.ts";
import { pick } from "./internal/pick.ts";

export function select<T>(view: View<T>, index: readonly unknown[]): View<T> {
  const narrowed = narrow("select", view.layout, index);
  if (narrowed.arrays.length === 0) return { ...view, layout: narrowed.layout };
  return copy("select", pick("select", view, narrowed));
}
