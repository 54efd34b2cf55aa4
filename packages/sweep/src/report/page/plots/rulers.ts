import type uPlot from "uplot";
import { clip, roundApart } from "../format.ts";
import type { Axis } from "../model/axis.ts";

export const FONT = "system-ui, sans-serif";
const CHARACTER_WIDTH = 7;
const GAP = 14;

function ruler(name: string): uPlot.Axis {
  return {
    label: clip(name, 40),
    labelSize: 20,
    labelFont: `600 12px ${FONT}`,
    font: `12px ${FONT}`,
    stroke: "#59636e",
    grid: { stroke: "#eceff3", width: 1 },
    ticks: { show: false },
    size: (_plot, texts, side) => (side === 0 ? 26 : widthOf(texts ?? []) + 12),
  };
}

/** Marks round numbers, for data that was divided by `unit`. */
export function numberRuler(name: string, unit = 1): uPlot.Axis {
  return {
    ...ruler(name),
    values: (_plot, ticks) =>
      roundApart(
        ticks.map((tick) => tick * unit),
        6,
      ),
  };
}

/** Marks an axis's labels at their ranks, and skips those that have no room. */
export function rankRuler(axis: Axis): uPlot.Axis {
  const texts = (plot: uPlot, side: number, ranks: number[]): string[] =>
    axis.kind === "number"
      ? roundApart(
          ranks.map((rank) => axis.number(rank)),
          6,
        )
      : ranks.map((rank) => clip(axis.label(rank), longestTick(plot, side, axis)));
  return {
    ...ruler(axis.name),
    splits(plot, side, min, max) {
      const first = Math.max(0, Math.ceil(min));
      const last = Math.min(axis.length - 1, Math.floor(max));
      const sample = Array.from({ length: 30 }, (_, i) => first + ((last - first) * i) / 29);
      const room = side === 0 ? widthOf(texts(plot, side, sample.map(Math.round))) + GAP : 22;
      const pixels = (side === 0 ? plot.bbox.width : plot.bbox.height) / devicePixelRatio;
      const step = roundStep(((max - min) * room) / Math.max(pixels, 1));
      const ranks: number[] = [];
      for (let rank = Math.ceil(first / step) * step; rank <= last; rank += step) ranks.push(rank);
      return ranks;
    },
    values: (plot, ranks, side) => texts(plot, side, ranks),
  };
}

/** Text is cut short to make room for every label, since a reader cannot guess a skipped one. */
function longestTick(plot: uPlot, side: number, axis: Axis): number {
  if (axis.kind === "date") return Number.POSITIVE_INFINITY;
  const { min = 0, max = 1 } = plot.scales.x ?? {};
  const room = side === 0 ? plot.bbox.width / devicePixelRatio / (max - min) - GAP : plot.width / 4;
  return Math.max(7, Math.min(24, Math.floor(room / CHARACTER_WIDTH)));
}

function widthOf(texts: readonly string[]): number {
  return Math.max(0, ...texts.map((text) => text.length)) * CHARACTER_WIDTH;
}

/** The first of 1, 2, 5, 10, 20 and so on that is large enough. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(least, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
