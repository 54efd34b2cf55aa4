/** What is left of `T` once a guard has shown it to be a `G`, keeping all that `T` knew. */
export type Narrowed<T, G> = T extends G ? T : G extends T ? G : T & G;

/**
 * A callback that does not answer with a promise. A sync step would not wait for one, and as the
 * answer to a test it would always pass. `Later` is inferred only where there is a promise.
 */
export type Immediate<T, Later> = ((item: T) => PromiseLike<Later> | Anything) &
  NoInfer<
    [Later] extends [never]
      ? unknown
      : unknown extends Later
        ? unknown
        : "An async callback needs the step of the same name from iter/async"
  >;

/** `unknown`, spelled so that it does not absorb the rest of a union. */
// biome-ignore lint/suspicious/noConfusingVoidType: a callback may return nothing
type Anything = NonNullable<unknown> | null | undefined | void;
