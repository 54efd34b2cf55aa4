import type { SweepFailure } from "@millrace/sweep";
import { explainModuleError } from "../../module/index.ts";
import { brief, withCommas } from "../../terminal/text.ts";
import type { Cell } from "../compute.ts";

const SHOWN = 3;

/** The first failures, each with its cell and its place in the user's code. */
export function describeFailures(failures: readonly SweepFailure<Cell>[]): string {
  const count = failures.length;
  const heading = `${withCommas(count)} ${count === 1 ? "cell" : "cells"} failed`;
  const first = failures.slice(0, SHOWN);
  const reasons = first.map(({ error }) => explainModuleError(error));
  const text = first
    .map(
      ({ cell }, i) => `${brief(cell)}: ${reasons[i] === reasons[i - 1] ? "likewise" : reasons[i]}`,
    )
    .join("\n");
  return `${heading}${count > SHOWN ? `. The first ${SHOWN}` : ""}:\n${text.replace(/^/gm, "  ")}\n`;
}
