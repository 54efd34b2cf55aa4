/** What a module gives to `millrace sweep` as its default export. */
export interface SweepDefinition<F, A> {
  readonly task: F;
  readonly axes: A;
}

/** Checks the types of a sweep module's default export, and gives it back. */
export function defineSweep<F, A>(definition: SweepDefinition<F, A>): SweepDefinition<F, A> {
  return definition;
}
