import { heatMap, legend } from "../terminal/heat-map.ts";
import type { Backtest } from "./backtest.ts";

type Errors = Backtest["values"];

/** For each horizon, the best parameters and a heat map of all of them. */
export function summary(errors: Errors, inColour: boolean): string {
  const sections = errors.axes.horizon.map((horizon) => section(errors, horizon, inColour));
  return [...sections, legend(inColour)].join("\n\n");
}

function section(errors: Errors, horizon: number, inColour: boolean): string {
  // A view of one slice of the cube: alpha by beta.
  const surface = errors.select({ horizon });
  const { alpha, beta } = surface.argminLabels();
  const best = surface.min();
  const table = heatMap({
    corner: "beta\\alpha",
    rows: surface.axes.beta,
    columns: surface.axes.alpha,
    valueAt: (row, column) => surface.matrix.get(column, row) ?? Number.NaN,
    best,
    inColour,
  });
  const title = `Horizon ${horizon}: best alpha ${alpha}, beta ${beta}, error ${best.toPrecision(5)}`;
  return `${title}\n${table}`;
}
