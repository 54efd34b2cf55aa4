/** `const` inference makes a list that is written in place read-only, which `number[]` would refuse. */
type AsWritten<Label> = Label extends readonly unknown[]
  ? number extends Label["length"]
    ? Label
    : { -readonly [I in keyof Label]: AsWritten<Label[I]> }
  : Label;

/** The record that a swept function is called with. */
export type Argument<Cell> = { [Name in keyof Cell]: AsWritten<Cell[Name]> } & {};
