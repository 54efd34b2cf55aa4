/** Anything can be thrown, `undefined` included, so an error that waits its turn is boxed. */
export interface Failure {
  readonly error: unknown;
}

export function ignore(): void {}

/** Enough turns of the microtask queue for a few nested generators to yield and then close. */
const TURNS = 64;

/**
 * Waits for a promise only if it needs no timer or I/O to settle, and drops its outcome. A source
 * that was merely about to answer is thus closed in time, and one that is stuck holds nobody up.
 */
export async function briefly(promise: unknown): Promise<void> {
  let turns = TURNS;
  const stop = (): void => {
    turns = 0;
  };
  Promise.resolve(promise).then(stop, stop);
  while (turns-- > 0) await undefined;
}
