type Score = number | bigint;

/** The fields of a result that is a record, and none for any other. */
export function fieldsOf(value: unknown): [name: string, value: unknown][] {
  const isRecord = typeof value === "object" && value !== null && !(Symbol.iterator in value);
  return isRecord ? Object.entries(value) : [];
}

function isNumeric(value: unknown): value is Score {
  return typeof value === "number" || typeof value === "bigint";
}

/** The field of the first number among the results, or `undefined` if that is a whole result. */
export function firstNumericField(values: readonly unknown[]): string | undefined {
  for (const value of values) {
    if (isNumeric(value)) return undefined;
    const field = fieldsOf(value).find(([, each]) => isNumeric(each));
    if (field) return field[0];
  }
  return undefined;
}

/** The positions of the best few results. Ties keep their order, and `NaN` is never among them. */
export function rank(
  values: readonly unknown[],
  { by, maximize, count }: { by: string | undefined; maximize: boolean; count: number },
): number[] {
  const best: { index: number; score: Score }[] = [];
  values.forEach((value, index) => {
    const score: unknown = by === undefined ? value : Object(value)[by];
    if (!isNumeric(score) || Number.isNaN(score)) return;
    const beaten = best.findIndex((other) =>
      maximize ? score > other.score : score < other.score,
    );
    if (beaten >= 0) best.splice(beaten, 0, { index, score });
    else best.push({ index, score });
    if (best.length > count) best.pop();
  });
  return best.map(({ index }) => index);
}

/** Whether there are results, and none of them has a number in the field. */
export function lacksField(values: readonly unknown[], by: string): boolean {
  return (
    values.some((value) => value !== undefined) &&
    !values.some((value) => isNumeric(Object(value)[by]))
  );
}
