import type { Outcome } from "../harness/race.ts";

export interface Machine {
  readonly node: string;
  readonly cpu: string;
  readonly cores: number;
}

/** What to print before the rows, as each one finishes, and after the last. */
export interface Format {
  start?(machine: Machine): string;
  row?(outcome: Outcome): string;
  end?(outcomes: readonly Outcome[], machine: Machine): string;
}

export const json: Format = {
  end: (rows: readonly Outcome[], machine: Machine): string =>
    JSON.stringify({ ...machine, rows }, null, 2),
};

export function describeMachine({ node, cpu, cores }: Machine): string {
  return `Node ${node}, ${cpu}, ${cores} ${cores === 1 ? "core" : "cores"}`;
}

export function formatRatio(ratio: number): string {
  if (!Number.isFinite(ratio)) return "";
  return `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
}

/** Lines up cells. The columns whose numbers are listed in `right` are aligned to the right. */
export function columns(lines: readonly string[][], right: readonly number[] = []): string {
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...lines.map((line) => line[column]?.length ?? 0));
    return right.includes(column) ? cell.padStart(width) : cell.padEnd(width);
  };
  return lines.map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}
