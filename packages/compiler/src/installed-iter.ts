import { createRequire } from "node:module";
import { resolve } from "node:path";
import { FORMAT } from "./emit/scope.ts";

/**
 * Throws if the iter that `file` would load cannot run compiled code. An iter that Node cannot find,
 * such as one behind a bundler's alias, is checked by the compiled code itself.
 */
export function checkInstalledIter(file: string, prefix: string): void {
  const require = createRequire(resolve(file));
  const iter = `${prefix}/iter`;
  const isInstalled = (specifier: string): boolean => {
    try {
      require.resolve(specifier);
      return true;
    } catch {
      return false;
    }
  };
  const mismatch = (problem: string, options?: ErrorOptions): Error => {
    const remedy = prefix.startsWith("@")
      ? `Install the same version of ${iter} as of ${prefix}/compiler`
      : `Install the latest ${prefix}, and use its ${prefix}/compiler`;
    return new Error(`millrace: the ${iter} that ${file} imports ${problem}. ${remedy}`, options);
  };
  if (!isInstalled(iter)) return;
  if (!isInstalled(`${iter}/extend`)) {
    throw mismatch(`has no ${iter}/extend, which compiled code needs`);
  }
  try {
    require(`${iter}/extend`).checkFormat(FORMAT);
  } catch (cause) {
    throw mismatch("is for another version of the compiler", { cause });
  }
}
