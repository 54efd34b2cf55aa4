// What `find` hands to `emit`, and what `emit` hands back.

/** A part of the file's text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An expression of the user's. It stays where it is, and may hold further sites. */
export interface Expression extends Span {
  /**
   * `function` is an arrow function or a function expression, and `constant` is a number, string,
   * boolean or `null` written out. Evaluating either has no effect and cannot throw.
   */
  readonly form: "function" | "constant" | "other";
  /** The value of a `constant`. */
  readonly value?: number | string | boolean | null;
  /** Whether it is a comma expression, whose parentheses lie outside the span. */
  readonly isSequence?: boolean;
}

/** A step that is a call of one of iter's exports, such as `map(double)`. No argument is spread. */
export interface IterStep {
  readonly kind: "iter";
  /** The name under which iter exports it, whatever the file calls it. */
  readonly name: string;
  readonly args: readonly Expression[];
  /** The whole call, to keep the step as it is written. */
  readonly expression: Expression;
}

/** Any other step. */
interface OtherStep {
  readonly kind: "other";
  readonly expression: Expression;
}

export type Step = IterStep | OtherStep;

/** A call of core's `pipe` or `flow` with at least one step of iter's. */
export interface Site {
  readonly kind: "pipe" | "flow";
  /** The first argument of `pipe`. A `flow` has none. */
  readonly source: Expression | undefined;
  /** The same argument, if it is a call of one of iter's exports, such as `range(10)`. */
  readonly sourceCall: IterStep | undefined;
  readonly steps: readonly Step[];
}

/** What a site's text may add to its file. Nothing is added for a site that is left alone. */
export interface Module {
  /** A name that nothing else in the file has, made from `hint`. */
  uniqueName(hint: string): string;
  /**
   * The local name of an export of the site's own copy of Millrace: `@millrace/iter/extend` or
   * `millrace/iter/extend`, by `import` or `require`.
   */
  importName(entry: "core" | "iter" | "iter/extend", name: string): string;
  /** Adds a statement of one line right after those imports, unless another site has added it. */
  runOnLoad(statement: string): void;
  /**
   * Adds plain JavaScript to the end of the file, so that no line moves. Only what is hoisted can be
   * used there: function declarations, and `var` with no value.
   */
  declare(text: string): void;
}

/**
 * The call expression that replaces a site: new text, and those of the site's expressions that are
 * kept, each at most once and in the order of the file. The text has no line breaks.
 */
export type Replacement = readonly (string | Expression | Anchor)[];

/** Puts the text after it at an offset of the file, which is where its errors are then reported. */
interface Anchor {
  readonly at: number;
}

/** A site's replacement, or the reason why it has none, as in "step 2 takes a spread argument". */
export type Emitted = { readonly replacement: Replacement } | { readonly reason: string };
