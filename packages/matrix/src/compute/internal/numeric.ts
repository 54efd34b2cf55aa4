// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { describeShape, refuse } from "../../internal/errors.ts";
import type { Layout } from "../../internal/layout/layout.ts";
import { Runs } from "../../internal/layout/runs.ts";

/** What arithmetic and reductions take. A boolean counts as 0 or 1. */
export type Numeric = number | bigint | boolean;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
}

/** The first position that has the address. Only an error pays for this search. */
function positionOf(layout: Layout, address: number): number[] {
  const runs = new Runs(layout);
  let index = 0;
  for (let before = 0; runs.next(); before += runs.length) {
    const distance = address - runs.starts[0]!;
    const within = distance && distance / runs.steps[0]!;
    index = before + within;
    if (Number.isInteger(within) && within >= 0 && within < runs.length) break;
  }
  const position = layout.shape.slice();
  for (let axis = position.length - 1; axis >= 0; axis--) {
    position[axis] = index % layout.shape[axis]!;
    index = Math.floor(index / layout.shape[axis]!);
  }
  return position;
}

/** Throws for a cell that is not numeric. `whose` is how the message speaks of its matrix. */
export function refuseCell(
  op: string,
  whose: string,
  layout: Layout,
  address: number,
  cell: unknown,
): never {
  const where = describeShape(positionOf(layout, address));
  refuse(op, `${whose} cell at ${where}`, "a number, a bigint or a boolean", cell);
}
