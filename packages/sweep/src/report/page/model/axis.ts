import type { AxisData } from "../../internal/data.ts";
import { date, roundApart } from "../format.ts";

/** A position is a label's place in the sweep. A rank is its place in a plot, where numbers rise. */
export class Axis {
  readonly name: string;
  readonly kind: AxisData["kind"];
  readonly length: number;
  /** The position of each rank. */
  private readonly order: readonly number[];
  private readonly ranks: Uint32Array;
  private readonly labels: AxisData["labels"];
  /** Numbers without the noise of floating point, on an axis short enough to check them all. */
  private readonly rounded: readonly string[];

  constructor(
    { name, kind, labels }: AxisData,
    private readonly stride: number,
  ) {
    this.name = name;
    this.kind = kind;
    this.length = labels.length;
    this.labels = labels;
    const order = [...labels.keys()];
    if (kind !== "text") order.sort((a, b) => Number(labels[a]) - Number(labels[b]));
    this.order = order;
    this.ranks = new Uint32Array(labels.length);
    for (const [rank, position] of order.entries()) this.ranks[position] = rank;
    const isShort = kind === "number" && labels.length <= 5000;
    this.rounded = isShort ? roundApart(labels.map(Number), 12) : [];
  }

  rankOf(cell: number): number {
    return this.ranks[this.positionOf(cell)] ?? 0;
  }

  /** The cell that has this rank on this axis, and is otherwise the same. */
  move(cell: number, rank: number): number {
    return cell + ((this.order[rank] ?? 0) - this.positionOf(cell)) * this.stride;
  }

  label(rank: number): string {
    const position = this.order[rank] ?? 0;
    if (this.kind === "date") return date(this.number(rank));
    return this.rounded[position] ?? String(this.labels[position]);
  }

  labelOf(cell: number): string {
    return this.label(this.rankOf(cell));
  }

  number(rank: number): number {
    return Number(this.labels[this.order[rank] ?? 0]);
  }

  private positionOf(cell: number): number {
    return Math.floor(cell / this.stride) % this.length;
  }
}

export function nameCell(axes: readonly Axis[], cell: number): string {
  return axes.map((axis) => `${axis.name} = ${axis.labelOf(cell)}`).join(", ");
}
