export { graph } from "./graph.ts";
export type { Graph, GraphRun } from "./types.ts";
