export function count(n: number): string {
  return n.toLocaleString("en-US");
}

export function plural(n: number, noun: string): string {
  return `${count(n)} ${noun}${n === 1 ? "" : "s"}`;
}

/** Whole numbers of a readable size are shown in full, and others to so many digits. */
export function round(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) {
    return value.toExponential(digits - 1).replace(/\.?0+e/, "e");
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Rounds no further than leaves different values looking different. */
export function roundApart(values: readonly number[], fewest: number): string[] {
  const distinct = new Set(values).size;
  for (let digits = fewest; digits < 17; digits++) {
    const texts = values.map((value) => round(value, digits));
    if (new Set(texts).size === distinct) return texts;
  }
  return values.map(String);
}

/** In UTC, without the parts of the time that are zero. */
export function date(time: number): string {
  return new Date(time).toISOString().replace(/T00:00:00\.000Z|(:00)?\.000(?=Z)/, "");
}

export function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}
