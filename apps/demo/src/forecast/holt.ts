/** Holt's linear method keeps two running estimates of a series. */
export interface Estimate {
  readonly level: number;
  readonly trend: number;
}

/** Takes one more observation into account. `alpha` and `beta` say how fast the past is forgotten. */
export function update(alpha: number, beta: number, last: Estimate, observed: number): Estimate {
  const level = alpha * observed + (1 - alpha) * (last.level + last.trend);
  const trend = beta * (level - last.level) + (1 - beta) * last.trend;
  return { level, trend };
}

export function forecast({ level, trend }: Estimate, horizon: number): number {
  return level + horizon * trend;
}
