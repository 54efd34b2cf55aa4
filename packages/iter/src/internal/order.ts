/** What items can be ranked by. `NaN`, `null`, `undefined` and invalid dates count as missing. */
export type SortKey = number | bigint | string | boolean | Date | null | undefined;

/** A key that is not missing, typed so that `<` accepts it. */
export type Present = number;

export function isPresent(key: SortKey): key is Present {
  // Only `undefined` and what converts to `NaN` fail to equal themselves in this way.
  // biome-ignore lint/suspicious/noSelfCompare: see above
  return key !== null && (key as Present) <= (key as Present);
}
