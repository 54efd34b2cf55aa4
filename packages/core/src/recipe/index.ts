export { explain } from "./explain.ts";
export { type Recipe, recipe } from "./recipe.ts";
