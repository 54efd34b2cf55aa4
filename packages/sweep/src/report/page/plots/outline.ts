import type uPlot from "uplot";

/** Marks the selected cell, centred on a point of the canvas, so that it shows on any colour. */
export function outline({ ctx }: uPlot, x: number, y: number, width = 0, height = 0): void {
  const unit = devicePixelRatio;
  const across = Math.max(10 * unit, width - 2 * unit);
  const up = Math.max(10 * unit, height - 2 * unit);
  ctx.save();
  for (const [strokeStyle, thickness] of [["#fff", 4] as const, ["#1f2328", 2] as const]) {
    Object.assign(ctx, { strokeStyle, lineWidth: thickness * unit });
    ctx.strokeRect(x - across / 2, y - up / 2, across, up);
  }
  ctx.restore();
}
