import { checkFunctions } from "../../internal/check-functions.ts";
import type { Callable } from "../../internal/types.ts";
import { type FlowKind, flattened } from "./flatten.ts";
import { link } from "./link.ts";
import { mergeNeighbours } from "./merge.ts";

const SYNC: FlowKind = {
  absorbs: ["flow", "compose"],
  join: (steps) => link(mergeNeighbours(steps)),
};

export function buildFlow(op: "flow" | "compose", steps: readonly Callable[]): Callable {
  checkFunctions(op, "step", steps);
  return flattened(op, steps, SYNC);
}
