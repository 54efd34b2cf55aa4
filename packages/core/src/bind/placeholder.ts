/** The type of `_`. */
export type Placeholder = symbol & { readonly "millrace.placeholder": true };

/**
 * A hole among the arguments of `partial`, filled by the next argument of the call.
 *
 * @example
 * partial(Math.pow, _, 2)(7); // => 49
 */
export const _ = /* @__PURE__ */ Symbol.for("millrace.placeholder") as Placeholder;
