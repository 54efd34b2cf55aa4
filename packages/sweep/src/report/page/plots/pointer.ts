import type uPlot from "uplot";

/** What a plot tells, and asks, about the cells that the reader points at. */
export interface Reader {
  hover(cell: number | undefined): void;
  pick(cell: number): void;
  selected(): number;
}

/** `find` gives the cell under the cursor. */
export function pointer({ hover, pick }: Reader, find: (plot: uPlot) => number): uPlot.Plugin {
  const isInside = (plot: uPlot): boolean => (plot.cursor.left ?? -1) >= 0;
  return {
    hooks: {
      setCursor: (plot) => hover(isInside(plot) ? find(plot) : undefined),
      // uPlot swallows the click that ends a drag.
      init: (plot) => plot.over.addEventListener("click", () => isInside(plot) && pick(find(plot))),
    },
  };
}
