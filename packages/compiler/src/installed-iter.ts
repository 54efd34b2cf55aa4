import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { FORMAT } from "./emit/scope.ts";

/** The folders, each with a prefix, whose iter has passed the check. */
const checked = new Set<string>();

/** The path that `require(specifier)` in `file` would load, if any. */
export function locate(specifier: string, file: string): string | undefined {
  try {
    return createRequire(resolve(file)).resolve(specifier);
  } catch {
    return undefined;
  }
}

/**
 * Throws if the iter that `file` would load cannot run compiled code. An iter that Node cannot find,
 * such as one behind a bundler's alias, is checked by the compiled code itself.
 */
export function checkInstalledIter(file: string, prefix: string): void {
  const key = `${prefix} ${dirname(resolve(file))}`;
  if (checked.has(key)) return;
  const iter = `${prefix}/iter`;
  const mismatch = (problem: string, options?: ErrorOptions): Error => {
    const remedy = prefix.startsWith("@")
      ? `Install the same version of ${iter} as of ${prefix}/compiler`
      : `Install the latest ${prefix}, and use its ${prefix}/compiler`;
    return new Error(`millrace: the ${iter} that ${file} imports ${problem}. ${remedy}`, options);
  };
  if (!locate(iter, file)) return;
  const extend = locate(`${iter}/extend`, file);
  if (!extend) {
    throw mismatch(`has no ${iter}/extend, which compiled code needs`);
  }
  try {
    createRequire(extend)(extend).checkFormat(FORMAT);
  } catch (cause) {
    throw mismatch("is for another version of the compiler", { cause });
  }
  checked.add(key);
}
