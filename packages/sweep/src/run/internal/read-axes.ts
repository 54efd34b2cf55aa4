import { refuse } from "@millrace/core/extend";

/** Each axis's name and labels, in order. */
export type Axes = readonly (readonly [name: string, labels: readonly unknown[]])[];

/** A result is held in memory, and a grid past this size is nearly always a mistake. */
const MAX_CELLS = 10_000_000;

const withCommas = (count: number | bigint): string => count.toLocaleString("en");

function refuseSize(found: string): never {
  throw new RangeError(
    `sweep: ${found}, and the limit is ${withCommas(MAX_CELLS)} cells; use fewer values, or sweep it in parts`,
  );
}

function checkList(name: string, list: unknown): Iterable<unknown> {
  if (typeof list === "string") refuse("sweep", `axis ${name}`, "a list, not text", list);
  if (typeof list !== "object" || list === null || !(Symbol.iterator in list)) {
    refuse("sweep", `axis ${name}`, "a list of values", list);
  }
  return list as Iterable<unknown>;
}

function readLabels(name: string, list: Iterable<unknown>): unknown[] {
  const labels: unknown[] = [];
  for (const label of list) {
    if (labels.push(label) > MAX_CELLS) {
      refuseSize(`axis ${name} has more than ${withCommas(MAX_CELLS)} values`);
    }
  }
  return labels;
}

/** Arrays, sets and ranges can be counted without being read. */
function statedSize(list: Iterable<unknown>): number | undefined {
  const { length, size = length } = list as { length?: unknown; size?: unknown };
  return typeof size === "number" && size === Math.floor(size) ? size : undefined;
}

function checkCount(sizes: readonly number[]): void {
  const count = sizes.reduce((product, size) => product * BigInt(size), 1n);
  if (count > MAX_CELLS) {
    refuseSize(`the grid has ${withCommas(count)} cells (${sizes.map(withCommas).join(" × ")})`);
  }
}

/** Reads every axis once, into new arrays, and refuses a grid that is too large. */
export function readAxes(axes: unknown): Axes {
  if (typeof axes !== "object" || axes === null || Symbol.iterator in axes) {
    refuse("sweep", "axes", "a record of lists", axes);
  }
  const lists = Object.entries(axes).map(([name, list]) => [name, checkList(name, list)] as const);
  const sized = lists.map(([name, list]) => {
    const size = statedSize(list);
    if (size === Number.POSITIVE_INFINITY) refuseSize(`axis ${name} is endless`);
    if (size !== undefined) return { name, size, read: () => readLabels(name, list) };
    const labels = readLabels(name, list);
    return { name, size: labels.length, read: () => labels };
  });
  checkCount(sized.map(({ size }) => size));
  return sized.map(({ name, read }) => [name, read()]);
}
