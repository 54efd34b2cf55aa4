import type uPlot from "uplot";

export interface Pointer {
  /** The cell under the cursor. */
  find(plot: uPlot): number;
  hover(cell: number | undefined): void;
  pick(cell: number): void;
}

/** Tells which cell the reader points at, and which they click. */
export function pointer({ find, hover, pick }: Pointer): uPlot.Plugin {
  const isInside = (plot: uPlot): boolean => (plot.cursor.left ?? -1) >= 0;
  return {
    hooks: {
      setCursor: (plot) => hover(isInside(plot) ? find(plot) : undefined),
      // uPlot swallows the click that ends a drag.
      init: (plot) => plot.over.addEventListener("click", () => isInside(plot) && pick(find(plot))),
    },
  };
}
