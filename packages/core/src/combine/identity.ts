/**
 * Gives back its argument: the step that does nothing.
 *
 * @example
 * identity(3); // => 3
 */
export const identity: <T>(value: T) => T = /* @__PURE__ */ branded((value) => value);

/** A plan may hold it though it has no recipe, so other copies of Millrace must recognise it. */
function branded<F extends object>(fn: F): F {
  return Object.defineProperties(fn, {
    name: { value: "identity" },
    [Symbol.for("millrace.identity")]: { value: true },
  });
}
