/** A binary heap. Its top is the item that goes before all the others. */
export class Heap<T> {
  readonly items: T[] = [];

  constructor(private readonly goesBefore: (a: T, b: T) => boolean) {}

  get size(): number {
    return this.items.length;
  }

  get top(): T | undefined {
    return this.items[0];
  }

  add(item: T): void {
    const { items } = this;
    let place = items.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (!this.goesBefore(item, items[parent] as T)) break;
      items[place] = items[parent] as T;
      place = parent;
    }
    items[place] = item;
  }

  replaceTop(item: T): void {
    const { items } = this;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      const hasSibling = child + 1 < items.length;
      if (hasSibling && this.goesBefore(items[child + 1] as T, items[child] as T)) child++;
      if (!this.goesBefore(items[child] as T, item)) break;
      items[place] = items[child] as T;
      place = child;
    }
    items[place] = item;
  }
}
