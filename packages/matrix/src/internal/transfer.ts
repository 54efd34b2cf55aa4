// biome-ignore-all lint/style/noNonNullAssertion: every index is within its array by construction
import { Runs } from "./layout/runs.ts";
import { type Move, moves } from "./storage/move.ts";
import type { Storage } from "./storage/storage.ts";
import { typedKind } from "./storage/typed-array.ts";
import type { View } from "./view.ts";

/** From this length, the host's own copy repays the subarray that it needs. */
const LONG_RUN = 64;

const moveBlock: Move = (from, start, _fromStep, to, offset, _toStep, count) => {
  (to as Uint8Array).set((from as Uint8Array).subarray(start, start + count), offset);
};

/** The fastest way to move a run. Going through the drivers is some ten times slower. */
function chooseMove<T>(source: Storage<T>, target: Storage<T>, { length, steps }: Runs): Move {
  const from = typedKind(source);
  const to = typedKind(target);
  if (from && to && length >= LONG_RUN && steps.every((step) => step === 1)) return moveBlock;
  const typed = from && from === to ? moves[from] : undefined;
  if (typed) return typed;
  const { read } = source.driver;
  const { write } = target.driver;
  return (a, i, di, b, j, dj, n) => {
    for (; n > 0; n--, i += di, j += dj) write(b, j, read(a, i));
  };
}

/** Writes each cell of a view into another of the same shape, which must not overlap it. */
export function transfer<T>(source: View<T>, target: View<T>): void {
  const runs = new Runs(source.layout, target.layout);
  const { length, starts, steps } = runs;
  const move = chooseMove(source.storage, target.storage, runs);
  // Each move was chosen for this data, or leaves it to the drivers.
  const [from, to] = [source.storage.data as never, target.storage.data as never];
  while (runs.next()) move(from, starts[0]!, steps[0]!, to, starts[1]!, steps[1]!, length);
}
