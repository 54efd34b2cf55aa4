/** As `push`, which V8 stops inlining once one place has met arrays of both numbers and objects. */
export function append<T>(items: T[], item: T): void {
  items[items.length] = item;
}
