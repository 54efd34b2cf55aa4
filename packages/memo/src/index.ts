/**
 * Computes a value only when it is needed, and only once.
 *
 * @module @millrace/memo
 */

export { lazyGetter } from "./decorators/lazy-getter.ts";
export { memoized } from "./decorators/memoized.ts";
export * from "./graph/index.ts";
export { byValue } from "./keys/by-value.ts";
export { lazy } from "./lazy/lazy.ts";
export { type LazyProps, lazyProps } from "./lazy/lazy-props.ts";
export { once } from "./lazy/once.ts";
export { type DefaultMap, defaultMap } from "./maps/default-map.ts";
export { memoize } from "./memoize/memoize.ts";
export type { Memoized, MemoizeOptions, MemoizeStats } from "./memoize/types.ts";
