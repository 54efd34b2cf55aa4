/** `make(0)`, `make(1)` and so on, in an array without holes, the kind that V8 reads fastest. */
export function list<T>(length: number, make: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}

/** Inputs for a job that takes one number. */
export function smallIntegers(): number[] {
  return list(1000, (index) => index);
}
