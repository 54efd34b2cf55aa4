import { canGenerate, forbid } from "./setting.ts";

let serial = 0;

/**
 * Makes a strict-mode function from source text, or gives `undefined` where code generation is
 * forbidden. Write only your own templates into `body`, and pass users' values as arguments.
 *
 * @example
 * generate<(a: number) => number>("a", "return a + 1")?.(1); // => 2
 */
export function generate<F>(parameters: string, body: string): F | undefined {
  if (!canGenerate()) return undefined;
  try {
    // V8 shares what it learns between functions of equal text, so the number keeps them apart.
    return Function(parameters, `"use strict";${body}//${serial++}`) as F;
  } catch (error) {
    // A fault in the template must not pass for the host's refusal.
    if (error instanceof SyntaxError) throw error;
    forbid();
    return undefined;
  }
}
