/**
 * What a package needs to build functions of its own on core.
 *
 * @module @millrace/core/extend
 */

export { generate } from "../codegen/generate.ts";
export { canGenerate } from "../codegen/setting.ts";
export { type Merge, withRecipe } from "../recipe/record.ts";
export { checkFunction, checkWholeNumber, refuse } from "./checks.ts";
export { isThenable } from "./thenable.ts";
