import type { Axis } from "./axis.ts";
import type { Field } from "./field.ts";

/** Numbers sort before text, and what is missing comes last in either direction. */
export type SortKey = number | string | undefined;

export function keyOfAxis(axis: Axis): (cell: number) => SortKey {
  return (cell) => (axis.kind === "text" ? axis.labelOf(cell) : axis.rankOf(cell));
}

export function keyOfField(field: Field): (cell: number) => SortKey {
  return (cell) => {
    const entry = field.entries[cell];
    if (!Number.isNaN(field.at(cell))) return field.at(cell);
    return typeof entry === "string" ? entry : undefined;
  };
}

/** Every cell's index, in order. Equal cells keep the order of the grid. */
export function sortCells(size: number, keyOf: (cell: number) => SortKey, sign: 1 | -1): number[] {
  const numbers = new Float64Array(size);
  const numeric: number[] = [];
  const byText = new Map<string, number[]>();
  const missing: number[] = [];
  for (let cell = 0; cell < size; cell++) {
    const key = keyOf(cell);
    if (typeof key === "number") {
      numbers[cell] = key;
      numeric.push(cell);
    } else if (key === undefined) missing.push(cell);
    else if (byText.has(key)) byText.get(key)?.push(cell);
    else byText.set(key, [cell]);
  }
  numeric.sort((a, b) => sign * ((numbers[a] ?? 0) - (numbers[b] ?? 0)) || 0);
  // Comparing text is slow, so each distinct text takes part only once.
  const { compare } = new Intl.Collator("en", { numeric: true });
  const texts = [...byText].sort(([a], [b]) => sign * compare(a, b)).flatMap(([, cells]) => cells);
  return numeric.concat(texts, missing);
}
