/** `const` inference makes a list that is written in place read-only, which `number[]` would refuse. */
type AsWritten<Label> = Label extends readonly unknown[]
  ? number extends Label["length"]
    ? Label
    : { -readonly [I in keyof Label]: AsWritten<Label[I]> }
  : Label;

/** The record that a swept function is called with. */
export type Argument<Cell> = { [Name in keyof Cell]: AsWritten<Cell[Name]> } & {};

/**
 * A record of lists. When an axis is not a list, TypeScript goes on with this type in place of the
 * axes. With `unknown` for the labels, it would then report the error on the function instead.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Lists<X> = Record<keyof X, Iterable<any> & object>;
