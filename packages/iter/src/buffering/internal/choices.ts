/** Each choice of `size` items, in the order of their positions. */
export function* choose<T>(items: readonly T[], size: number, mayRepeat: boolean): Generator<T[]> {
  // The least distance from one chosen position to the next.
  const gap = mayRepeat ? 0 : 1;
  if (size > 0 && (size - 1) * gap >= items.length) return;
  const positions = Array.from({ length: size }, (_, i) => i * gap);
  for (;;) {
    yield pick(items, positions, size);
    let i = size - 1;
    while (i >= 0 && positions[i] === items.length - 1 - (size - 1 - i) * gap) i--;
    if (i < 0) return;
    for (let next = (positions[i] as number) + 1; i < size; i++, next += gap) positions[i] = next;
  }
}

/** Each ordering of `size` items, in the order of their positions. */
export function* arrange<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size > items.length) return;
  const positions = [...items.keys()];
  const last = items.length - 1;
  // For each place, where in `positions` its present item came from.
  const origins = positions.slice(0, size);
  for (;;) {
    yield pick(items, positions, size);
    let i = size - 1;
    for (; i >= 0 && origins[i] === last; i--) {
      // This place has tried every item, and rotating puts those from it on back in order.
      for (let j = i; j < last; j++) swap(positions, j, j + 1);
      origins[i] = i;
    }
    if (i < 0) return;
    const origin = (origins[i] as number) + 1;
    origins[i] = origin;
    swap(positions, i, origin);
  }
}

function pick<T>(items: readonly T[], positions: readonly number[], size: number): T[] {
  const picked: T[] = new Array(size);
  for (let i = 0; i < size; i++) picked[i] = items[positions[i] as number] as T;
  return picked;
}

function swap(positions: number[], i: number, j: number): void {
  const held = positions[i] as number;
  positions[i] = positions[j] as number;
  positions[j] = held;
}
