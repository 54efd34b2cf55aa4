import { checkOptionNames } from "@millrace/internal/checks";

/**
 * Throws a `TypeError` unless `options` is a record whose keys are all among `names`.
 *
 * @example
 * checkOptions("save", { tll: 5 }, ["store", "ttl"]);
 * // throws TypeError: save: an option must be one of store, ttl, got "tll"
 */
export function checkOptions(op: string, options: unknown, names: readonly string[]): void {
  checkOptionNames(op, options, names);
}
