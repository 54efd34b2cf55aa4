import { inspect, types } from "node:util";
import type { SweepFailure } from "../../run/result.ts";
import { type Axes, cellFinder } from "./axes.ts";
import type { FailureGroup } from "./data.ts";
import { print, shorten } from "./print.ts";

const MOST_GROUPS = 30;
const MOST_CHARACTERS = 100_000_000;
const LONGEST_MESSAGE = 1000;
const LONGEST_DETAIL = 8000;

function messageOf(error: unknown): string {
  if (typeof error === "string") return error;
  return types.isNativeError(error) ? Error.prototype.toString.call(error) : print(error);
}

/** What is left of a message without the parts that tend to differ from cell to cell. */
function patternOf(message: string): string {
  return message.replace(/"[^"]*"|'[^']*'|-?\d+(\.\d+)?(e[+-]?\d+)?/g, "#");
}

export function groupFailures(
  failures: readonly SweepFailure<Record<string, unknown>>[],
  axes: Axes,
): FailureGroup[] {
  if (failures.length === 0) return [];
  const indexOf = cellFinder(axes);
  const limit = Math.min(LONGEST_MESSAGE, MOST_CHARACTERS / failures.length);
  const kinds = new Map<string, { error: unknown; cells: number[]; messages: string[] }>();
  for (const { cell, error } of failures) {
    const index = indexOf(Object(cell));
    if (Number.isNaN(index)) {
      throw new RangeError(`report: the failed cell ${print(cell)} is not on the axes of values`);
    }
    const message = shorten(messageOf(error), limit);
    const pattern = patternOf(message);
    const kind = kinds.get(pattern) ?? { error, cells: [], messages: [] };
    kinds.set(pattern, kind);
    kind.cells.push(index);
    kind.messages.push(message);
  }

  const sorted = [...kinds.values()].sort((a, b) => b.cells.length - a.cells.length);
  const groups = sorted.slice(0, MOST_GROUPS).map(({ error, cells, messages }) => {
    const detail = typeof error === "string" ? error : inspect(error);
    return { mixed: false, detail: shorten(detail, LONGEST_DETAIL), cells, messages };
  });
  const rest = sorted.slice(MOST_GROUPS);
  if (rest.length === 0) return groups;
  const cells = rest.flatMap((kind) => kind.cells);
  const messages = rest.flatMap((kind) => kind.messages);
  return [...groups, { mixed: true, detail: "", cells, messages }];
}
