import { refuse } from "../../extend/checks.ts";

/** Arguments are passed on the stack, which holds about 120,000 of them when otherwise empty. */
const MOST_BOUND = 50_000;

export function checkBoundCount(op: string, count: number): void {
  if (count > MOST_BOUND) {
    refuse(op, "the number of bound arguments", `${MOST_BOUND} or less`, count, RangeError);
  }
}
