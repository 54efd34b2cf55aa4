/** Any function at all. Nothing can be passed to it, so it serves as a constraint. */
export type AnyFunction = (...args: never[]) => unknown;

/** A function as implementations see it, once the public overloads have checked its type. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A step of a pipeline after the first. */
export type Step<In, Out> = (value: In) => Out;

/** Shows an intersection as one record in tooltips and errors. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {};
