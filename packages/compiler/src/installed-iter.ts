import { createRequire } from "node:module";
import { resolve } from "node:path";
import { FORMAT } from "./emit/scope.ts";

/**
 * Throws if the iter that `file` would load cannot run compiled code. An iter that Node cannot find,
 * such as one behind a bundler's alias, is checked by the compiled code itself.
 */
export function checkInstalledIter(file: string, prefix: string): void {
  const require = createRequire(resolve(file));
  const name = prefix.startsWith("@") ? `${prefix}/iter` : prefix;
  const mismatch = (problem: string, cause: unknown): Error => {
    const { version } = require(`${name}/package.json`);
    const remedy = prefix.startsWith("@")
      ? `Install the same version of ${name} as of ${prefix}/compiler`
      : `Update ${name}, and use its own ${name}/compiler`;
    const message = `${file} imports ${name} ${version}, ${problem}. ${remedy}, or exclude the file.`;
    return new Error(`millrace: ${message}`, { cause });
  };
  let extend: { checkFormat(format: number): void };
  try {
    extend = require(`${prefix}/iter/extend`);
  } catch (error) {
    if (Object(error).code !== "ERR_PACKAGE_PATH_NOT_EXPORTED") return;
    throw mismatch(`which has no ${prefix}/iter/extend for compiled code to use`, error);
  }
  try {
    extend.checkFormat(FORMAT);
  } catch (error) {
    throw mismatch(`whose ${prefix}/iter/extend is for another version of the compiler`, error);
  }
}
