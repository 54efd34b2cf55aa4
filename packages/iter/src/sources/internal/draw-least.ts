import {
  checkAlike,
  checkKey,
  isPresent,
  type Present,
  type SortKey,
} from "../../internal/order.ts";
import { END } from "./drawn-pass.ts";
import type { Inputs } from "./inputs.ts";
import type { Draw } from "./lockstep.ts";

/** The item at the front of one input. */
interface Head<T> {
  readonly item: T;
  readonly key: Present | undefined;
  readonly position: number;
}

/** For one pass, draws whichever of `count` inputs has the least key at its front. */
export function drawLeast<T>(op: string, keyOf: (item: T) => SortKey, count: number): Draw<T, T> {
  let firstKey: Present | undefined;
  const read = (inputs: Inputs<T>, position: number): Head<T> | undefined => {
    const item = inputs.pull(position);
    if (item === END) return undefined;
    const key = keyOf(item);
    checkKey(op, key);
    if (!isPresent(key)) return { item, key: undefined, position };
    firstKey ??= key;
    checkAlike(op, key, firstKey);
    return { item, key, position };
  };

  let heap: Head<T>[] | undefined;
  return (inputs) => {
    if (heap) {
      // The item that was drawn last is replaced only now, so that no input is read ahead of need.
      const head = read(inputs, (heap[0] as Head<T>).position) ?? (heap.pop() as Head<T>);
      if (heap.length > 0) replaceTop(heap, head);
    } else {
      // A sorted list is a heap.
      heap = Array.from({ length: count }, (_, position) => read(inputs, position))
        .filter((head) => head !== undefined)
        .sort((a, b) => (precedes(a, b) ? -1 : 1));
    }
    return heap[0] ? heap[0].item : END;
  };
}

function replaceTop<T>(heap: Head<T>[], head: Head<T>): void {
  let hole = 0;
  for (let child = 1; child < heap.length; child = 2 * hole + 1) {
    const right = heap[child + 1];
    if (right && precedes(right, heap[child] as Head<T>)) child++;
    const least = heap[child] as Head<T>;
    if (precedes(head, least)) break;
    heap[hole] = least;
    hole = child;
  }
  heap[hole] = head;
}

function precedes<T>(a: Head<T>, b: Head<T>): boolean {
  if (a.key === undefined || b.key === undefined) {
    return a.key === b.key ? a.position < b.position : b.key === undefined;
  }
  return a.position < b.position ? a.key <= b.key : a.key < b.key;
}
