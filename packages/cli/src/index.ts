export { defineSweep, type SweepDefinition } from "./define-sweep.ts";
