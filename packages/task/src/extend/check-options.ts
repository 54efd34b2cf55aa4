import { refuse } from "@millrace/core/extend";

/**
 * Throws a `TypeError` unless `options` is a record whose keys are all among `names`.
 *
 * @example
 * checkOptions("save", { tll: 5 }, ["store", "ttl"]);
 * // throws TypeError: save: an option must be one of store, ttl, got "tll"
 */
export function checkOptions(op: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(op, "options", `a record such as { ${names.join(", ")} }`, options);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) refuse(op, "an option", `one of ${names.join(", ")}`, unknown);
}
