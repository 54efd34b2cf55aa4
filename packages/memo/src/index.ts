export { byValue } from "./keys/by-value.ts";
export { lazy } from "./lazy/lazy.ts";
export { memoize } from "./memoize/memoize.ts";
export type { Memoized, MemoizeOptions, MemoizeStats } from "./memoize/types.ts";
