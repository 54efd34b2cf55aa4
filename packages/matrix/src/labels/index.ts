export type { Labelled } from "./interface.ts";
export { labelled } from "./labelled.ts";
