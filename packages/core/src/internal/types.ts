/** Any function at all. Nothing can be passed to it, so it serves as a constraint. */
export type AnyFunction = (...args: never[]) => unknown;

/** A function as implementations see it, once the public overloads have checked its type. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;
