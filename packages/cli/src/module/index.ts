export { explainModuleError } from "./explain.ts";
export { type LoadedSweep, loadSweep } from "./load-sweep.ts";
