import uPlot from "uplot";
import { h } from "../dom.ts";

/** Holds one plot at a time, and keeps it as wide as itself. */
export class Frame {
  readonly element = h("div", { className: "frame" });
  private plot: uPlot | undefined;

  constructor(private readonly height: number) {
    // Fixed, so that the page does not jump while one plot replaces another.
    this.element.style.height = `${height}px`;
    new ResizeObserver(() => this.plot?.setSize(this.size())).observe(this.element);
  }

  show(
    name: string,
    options: Omit<uPlot.Options, "width" | "height">,
    data: uPlot.AlignedData,
  ): void {
    this.plot?.destroy();
    Object.assign(this.element, { role: "img", ariaLabel: name });
    this.plot = new uPlot(
      { ...options, ...this.size(), legend: { show: false } },
      data,
      this.element,
    );
  }

  redraw(): void {
    this.plot?.redraw(false, false);
  }

  private size(): { width: number; height: number } {
    return { width: this.element.clientWidth || 600, height: this.height };
  }
}
