import { refuse } from "@millrace/core/extend";

/** Replacements for parts of the errors, for functions that were released with other words. */
interface Wording {
  /** What `options` must be. */
  readonly record?: string;
  /** What an unknown option is called. */
  readonly option?: string;
  /** What an option must be. */
  readonly choices?: string;
}

/** Throws a `TypeError` unless `options` is a record whose keys are all among `names`. */
export function checkOptionNames(
  op: string,
  options: unknown,
  names: readonly string[],
  { record, option = "an option", choices }: Wording = {},
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuse(op, "options", record ?? `a record such as { ${names.join(", ")} }`, options);
  }
  for (const name of Object.keys(options)) {
    if (!names.includes(name)) refuse(op, option, choices ?? `one of ${names.join(", ")}`, name);
  }
}
