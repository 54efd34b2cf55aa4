/** Up to this length, inserting beats merging. */
const SHORT_RUN = 12;

/**
 * Positions of items, each beside a rank to sort it by. The merge sort is its own because an array's
 * `sort` spends most of its time calling the comparison.
 */
export class Ranking {
  readonly order: number[] = [];
  readonly ranks: number[] = [];
  private readonly spareOrder: number[];
  private readonly spareRanks: number[];

  constructor(length: number) {
    for (let i = 0; i < length; i++) {
      this.order[i] = i;
      // A fraction, so that V8 stores every such list in the same way.
      this.ranks[i] = 0.5;
    }
    this.spareOrder = this.order.slice(0, length >>> 1);
    this.spareRanks = this.ranks.slice(0, length >>> 1);
  }

  /** Sorts the places from `start` up to `end` by rank, and keeps ties in order. */
  sort(start: number, end: number): void {
    if (end - start <= SHORT_RUN) {
      this.insert(start, end);
      return;
    }
    const middle = (start + end) >>> 1;
    this.sort(start, middle);
    this.sort(middle, end);
    const { ranks } = this;
    if ((ranks[middle - 1] as number) > (ranks[middle] as number)) this.merge(start, middle, end);
  }

  private insert(start: number, end: number): void {
    const { order, ranks } = this;
    for (let i = start + 1; i < end; i++) {
      const position = order[i] as number;
      const rank = ranks[i] as number;
      let hole = i;
      for (; hole > start && (ranks[hole - 1] as number) > rank; hole--) {
        order[hole] = order[hole - 1] as number;
        ranks[hole] = ranks[hole - 1] as number;
      }
      order[hole] = position;
      ranks[hole] = rank;
    }
  }

  private merge(start: number, middle: number, end: number): void {
    const { order, ranks, spareOrder, spareRanks } = this;
    const count = middle - start;
    for (let i = 0; i < count; i++) {
      spareOrder[i] = order[start + i] as number;
      spareRanks[i] = ranks[start + i] as number;
    }
    for (let left = 0, right = middle, place = start; left < count; place++) {
      if (right < end && (ranks[right] as number) < (spareRanks[left] as number)) {
        order[place] = order[right] as number;
        ranks[place] = ranks[right++] as number;
      } else {
        order[place] = spareOrder[left] as number;
        ranks[place] = spareRanks[left++] as number;
      }
    }
  }
}
