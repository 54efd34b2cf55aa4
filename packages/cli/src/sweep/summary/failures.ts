import type { SweepFailure } from "@millrace/sweep";
import { explainModuleError } from "../../module/index.ts";
import { brief } from "../../terminal/text.ts";
import type { Cell } from "../compute.ts";
import { countCells } from "./counts.ts";

const SHOWN = 3;

/** The first failures, each with its cell and its place in the user's code. */
export function describeFailures(failures: readonly SweepFailure<Cell>[]): string {
  const heading = `${countCells(failures.length)} failed`;
  const first = failures
    .slice(0, SHOWN)
    .map(({ cell, error }) => `${brief(cell)}: ${explainModuleError(error)}`);
  const text = first.join("\n").replace(/^/gm, "  ");
  return `${heading}${failures.length > SHOWN ? `. The first ${SHOWN}` : ""}:\n${text}\n`;
}
