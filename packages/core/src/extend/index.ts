export { checkFunction, checkWholeNumber, refuse } from "./checks.ts";
export { type Merge, withRecipe } from "./record.ts";
