export { explainModuleError } from "./explain.ts";
