import { h } from "../dom.ts";
import { roundApart } from "../format.ts";
import { type ColourScale, css } from "../plots/colours.ts";

const shares = (steps: number): number[] => Array.from({ length: steps + 1 }, (_, i) => i / steps);

export function colourKey(scale: ColourScale): HTMLElement {
  const bar = h("div", { className: "bar" });
  const stops = shares(8).map((share) => css(scale.colourAt(share)));
  bar.style.background = `linear-gradient(to right, ${stops.join()})`;
  const isFlat = scale.valueAt(0) === scale.valueAt(1);
  const values = isFlat ? [scale.valueAt(0)] : shares(4).map(scale.valueAt);
  const ticks = roundApart(values, 3).map((text) => h("span", {}, text));
  return h("div", { className: "colour-key" }, bar, h("div", { className: "ticks" }, ...ticks));
}
