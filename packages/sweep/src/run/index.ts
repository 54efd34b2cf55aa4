export type { SweepOptions, SweepProgress } from "./options.ts";
export type { SweepFailure, SweepResult } from "./result.ts";
export { sweep } from "./sweep.ts";
