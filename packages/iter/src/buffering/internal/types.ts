/** A tuple of `Count` times `T` where the count is a small literal, and otherwise an array. */
export type Repeated<T, Count extends number, Built extends T[] = []> = number extends Count
  ? T[]
  : Count extends Built["length"]
    ? Built
    : Built["length"] extends 16
      ? T[]
      : Repeated<T, Count, [...Built, T]>;
