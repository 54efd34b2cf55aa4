/** The text of an operation that runs each of these expressions in `xs`, in a function of its own. */
export function inTurn(expressions: readonly string[]): string {
  const functions = expressions.map((expression) => `(xs) => ${expression}`).join(",\n");
  return `((functions) => (xs) => functions.map((each) => each(xs)))([${functions}])`;
}
