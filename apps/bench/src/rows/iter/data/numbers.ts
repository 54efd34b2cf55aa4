/** The cheapest async source there is, so that a pipeline's own cost shows. */
export async function* numbersBelow(count: number): AsyncGenerator<number> {
  for (let x = 0; x < count; x++) yield x;
}

/** Starts a new pass at each call. */
export type AsyncNumbers = () => AsyncGenerator<number>;

export const thousandAsyncNumbers = (): AsyncNumbers[] => [() => numbersBelow(1000)];
