/** Makes one member of a product out of its axes' present values. */
export type Shape = (values: readonly unknown[]) => unknown;

export function tupleMaker(length: number): Shape {
  // A literal is several times cheaper than `slice`.
  if (length === 2) return (values) => [values[0], values[1]];
  if (length === 3) return (values) => [values[0], values[1], values[2]];
  if (length === 4) return (values) => [values[0], values[1], values[2], values[3]];
  return (values) => values.slice(0, length);
}

export function recordMaker(keys: readonly string[]): Shape {
  // Assigning to "__proto__" would set the prototype, so that key takes the slower, safe way.
  if (keys.includes("__proto__")) {
    return (values) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
  }
  const [first, second, third] = keys;
  return (values) => {
    const record: Record<string, unknown> = {};
    // An assignment that only ever meets one key is far cheaper than one in a loop.
    if (first !== undefined) record[first] = values[0];
    if (second !== undefined) record[second] = values[1];
    if (third !== undefined) record[third] = values[2];
    for (let i = 3; i < keys.length; i++) record[keys[i] as string] = values[i];
    return record;
  };
}
