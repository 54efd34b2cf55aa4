export { cached } from "./cached.ts";
export { combinations, combinationsWithReplacement, powerset } from "./combinations.ts";
export { type Descending, desc } from "./desc.ts";
export { permutations } from "./permutations.ts";
export { reverse } from "./reverse.ts";
export { sort } from "./sort.ts";
export { sortBy } from "./sort-by.ts";
export { tee } from "./tee.ts";
