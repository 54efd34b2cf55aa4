/**
 * An order of slots (whole numbers from 1) in which any slot can be moved or removed at once.
 *
 * It is a ring through slot 0, linked by numbers: moving a slot writes no pointer for the collector
 * to track. `push` makes room for a slot, so the reads that are cast are all in range.
 */
export class Queue {
  /** For slot `n`, the slot before it is at `2n` and the slot after it at `2n + 1`. */
  private links: Int32Array = new Int32Array(8);

  /** The slot that has waited longest, or 0 if there is none. */
  get first(): number {
    return this.links[1] as number;
  }

  push(slot: number): void {
    if (2 * slot >= this.links.length) {
      const grown = new Int32Array(4 * slot);
      grown.set(this.links);
      this.links = grown;
    }
    append(this.links, slot);
  }

  /** The slot must be in the queue. */
  remove(slot: number): void {
    unlink(this.links, slot);
  }

  /** The slot must be in the queue. */
  moveToEnd(slot: number): void {
    const links = this.links;
    if (links[0] === slot) return;
    unlink(links, slot);
    append(links, slot);
  }

  clear(): void {
    this.links = new Int32Array(8);
  }
}

function append(links: Int32Array, slot: number): void {
  const last = links[0] as number;
  links[2 * last + 1] = slot;
  links[2 * slot] = last;
  links[2 * slot + 1] = 0;
  links[0] = slot;
}

function unlink(links: Int32Array, slot: number): void {
  const before = links[2 * slot] as number;
  const after = links[2 * slot + 1] as number;
  links[2 * before + 1] = after;
  links[2 * after] = before;
}
