import { refuse } from "@millrace/core/extend";

/** What items can be ranked by. `NaN`, `null`, `undefined` and invalid dates count as missing. */
export type SortKey = number | bigint | string | boolean | Date | null | undefined;

/** A key that is not missing, typed so that `<` accepts it. */
export type Present = number;

export function isPresent(key: SortKey): key is Present {
  // Only `undefined` and what converts to `NaN` fail to equal themselves in this way.
  // biome-ignore lint/suspicious/noSelfCompare: see above
  return key !== null && (key as Present) <= (key as Present);
}

/** Refuses what `<` would order by its text, as it does arrays, or not at all. */
export function checkKey(op: string, key: unknown): void {
  const isOrderable =
    typeof key === "object"
      ? key === null || (typeof key.valueOf?.() !== "object" && key.valueOf !== undefined)
      : typeof key !== "function" && typeof key !== "symbol";
  if (!isOrderable) refuse(op, "a key", "a number, text, a boolean or a date", key);
}

/** Refuses to rank text beside anything else, since `<` gives no consistent order for the two. */
export function checkAlike(op: string, key: Present, other: Present): void {
  const isText = typeof other === "string";
  if ((typeof key === "string") === isText) return;
  refuse(op, "a key", isText ? "text, as another is" : "a number, as another is", key);
}
