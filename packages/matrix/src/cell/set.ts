import { readOnlyError, type View } from "../internal/view.ts";
import { addressOf } from "./position.ts";

/** What a read-only matrix has in place of its driver's `write`. */
export function refuseSet(): never {
  throw readOnlyError("set");
}

/** `set`, for any number of arguments. */
export function setAny({ storage, layout, writable }: View<unknown>, ...args: unknown[]): void {
  if (args.length === 0) throw new TypeError("set: expected a position and a value, got nothing");
  const address = addressOf("set", layout, args, args.length - 1);
  const write = writable ? storage.driver.write : refuseSet;
  write(storage.data, address, args.at(-1));
}
