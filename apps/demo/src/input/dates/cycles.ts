import { type Step, stepsOf } from "./steps.ts";

export interface Unwrapped {
  readonly times: readonly number[];
  /** Steps of more than half a cycle, which may as well be rows out of order. */
  readonly doubtful: readonly Step[];
}

/** Whether the times, once sorted, are all different and about equally far apart. */
function fillOneCycle(times: readonly number[]): boolean {
  const sizes = stepsOf(times.toSorted((a, b) => a - b)).map(({ size }) => size);
  const [first = 0] = sizes;
  // Months differ in length by up to a tenth.
  return (
    sizes.length === times.length - 1 && sizes.every((size) => Math.abs(size / first - 1) < 0.15)
  );
}

/**
 * Makes times that start again, such as those of a day, run on: after 23:00, 00:00 is the next day's.
 * They run the way in which most steps are shorter. Gives `undefined` where neither way stands out.
 */
export function unwrap(times: readonly number[], cycle: number): Unwrapped | undefined {
  const steps = stepsOf(times);
  const lengthOf = ({ size }: Step, direction: number): number =>
    (size * direction + cycle) % cycle;
  const longSteps = (direction: number): Step[] =>
    steps.filter((step) => lengthOf(step, direction) > cycle / 2);
  const direction = longSteps(1).length > longSteps(-1).length ? -1 : 1;
  const doubtful = longSteps(direction);
  if (doubtful.length > 0 && fillOneCycle(times)) return { times, doubtful: [] };

  // Times that recur are a schedule, such as three readings a day, with a long step every night.
  const recur = new Set(times).size <= times.length / 2;
  if (doubtful.length > steps.length * (recur ? 0.4 : 0.2)) return undefined;

  const wraps = new Set(steps.filter(({ size }) => size * direction < 0).map(({ to }) => to));
  let cycles = 0;
  return {
    times: times.map((time, row) => {
      if (wraps.has(row)) cycles += direction;
      return time + cycles * cycle;
    }),
    doubtful: recur ? [] : doubtful,
  };
}
