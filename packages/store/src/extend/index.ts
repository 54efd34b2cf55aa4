export { type Results, resultsOf } from "../results/results-of.ts";
