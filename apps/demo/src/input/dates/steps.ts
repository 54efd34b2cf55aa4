/** From one dated row to the next, by their positions among the rows. */
export interface Step {
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

/** 1 where the oldest row comes first, and -1 where the newest does. */
export type Direction = 1 | -1;

/** The steps at which the time changes. A row whose time is `NaN` is passed over. */
export function stepsOf(times: readonly number[]): Step[] {
  const steps: Step[] = [];
  let from = -1;
  for (const [to, time] of times.entries()) {
    if (Number.isNaN(time)) continue;
    const size = time - (times[from] ?? time);
    if (size !== 0) steps.push({ from, to, size });
    from = to;
  }
  return steps;
}

/** The way that most steps go, and the steps that go the other way. */
export function trendOf(times: readonly number[]): { direction: Direction; contrary: Step[] } {
  const steps = stepsOf(times);
  const back = steps.filter(({ size }) => size < 0);
  if (back.length <= steps.length / 2) return { direction: 1, contrary: back };
  return { direction: -1, contrary: steps.filter(({ size }) => size > 0) };
}
