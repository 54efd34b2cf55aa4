import { pipe } from "@millrace/core";
import { minBy } from "@millrace/iter";
import { type Matrix, matrix, span } from "@millrace/matrix";
import { heatMap, legend } from "../terminal/heat-map.ts";
import { AXES, type Score } from "./backtest.ts";

/** For each horizon, the best parameters and a heat map of all of them. */
export function summary(scores: Score[], inColour: boolean): string {
  // The scores are in grid order, so they are already a cube: alpha by beta by horizon.
  const cube = matrix(scores, [AXES.alpha.length, AXES.beta.length, AXES.horizon.length]);
  const sections = AXES.horizon.map((_horizon, position) =>
    section(cube.select(span(), span(), position), inColour),
  );
  return [...sections, legend(inColour)].join("\n\n");
}

function section(surface: Matrix<Score>, inColour: boolean): string {
  const { alpha, beta, horizon, error } = pipe(
    surface,
    minBy((score) => score.error),
  ) as Score;
  const table = heatMap({
    corner: "beta\\alpha",
    rows: AXES.beta,
    columns: AXES.alpha,
    valueAt: (row, column) => surface.get(column, row).error,
    best: error,
    inColour,
  });
  const title = `Horizon ${horizon}: best alpha ${alpha}, beta ${beta}, error ${error.toPrecision(5)}`;
  return `${title}\n${table}`;
}
