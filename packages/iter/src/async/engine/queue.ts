interface Entry<T> {
  readonly value: T;
  next: Entry<T> | undefined;
}

/** First in, first out. An array's `shift` slows down as the array grows. */
export class Queue<T> {
  #head: Entry<T> | undefined;
  #tail: Entry<T> | undefined;

  get first(): T | undefined {
    return this.#head?.value;
  }

  push(value: T): void {
    const entry = { value, next: undefined };
    if (this.#tail) this.#tail.next = entry;
    else this.#head = entry;
    this.#tail = entry;
  }

  shift(): T | undefined {
    const entry = this.#head;
    this.#head = entry?.next;
    if (!this.#head) this.#tail = undefined;
    return entry?.value;
  }
}
