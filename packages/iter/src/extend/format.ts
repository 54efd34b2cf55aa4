/**
 * Throws unless this release can run code that was compiled in the given format.
 *
 * A format covers all that compiled code relies on: what this entry point exports, the fields of a
 * stage, the members of a compiled pass, and the shapes of each operator. Its number must change when
 * any of those does. A new operator leaves it as it is.
 *
 * @example
 * checkFormat(1); // => undefined
 */
export function checkFormat(format: number): void {
  if (format !== 1) {
    throw new Error(
      `@millrace/iter runs format 1 of compiled code, got ${format}. Build with the same version of @millrace/compiler`,
    );
  }
}
