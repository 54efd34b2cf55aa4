import type { Layout } from "./layout/layout.ts";
import type { Storage } from "./storage/storage.ts";

/**
 * All that a matrix is. Operations take and give views, and know nothing of the class around them.
 *
 * A view made by another copy of this package is used as it stands, so this form is a contract
 * between versions: it may gain optional fields, and nothing else may change.
 */
export interface View<T> {
  readonly storage: Storage<T>;
  readonly layout: Layout;
  readonly writable: boolean;
}

export function readOnlyError(op: string): TypeError {
  return new TypeError(`${op}: this matrix is read-only; write to its copy() instead`);
}
