import { canGenerate, FORBIDDEN, type Host } from "./setting.ts";

let serial = 0;

/**
 * Makes a function from source text, or gives `undefined` where code generation is
 * forbidden. Write only your own templates into `body`, and pass users' values as arguments.
 *
 * The function is strict if `body` begins with `"use strict"`. Throws a `SyntaxError` if the text is
 * not valid.
 *
 * @example
 * generate<(a: number) => number>("a", "return a + 1")?.(1); // => 2
 */
export function generate<F>(parameters: string, body: string): F | undefined {
  if (!canGenerate()) return undefined;
  try {
    // V8 shares type feedback between functions of equal text, so a serial number keeps them apart.
    return Function(parameters, `${body}//${serial++}`) as F;
  } catch (error) {
    if (error instanceof SyntaxError && hostCompiles()) throw error;
    // The host refused. Do not try again, since each attempt could file a violation report.
    (globalThis as Host)[FORBIDDEN] = true;
    return undefined;
  }
}

/** Hosts refuse with errors of many kinds, so only a valid text shows whether ours was at fault. */
function hostCompiles(): boolean {
  try {
    Function("");
    return true;
  } catch {
    return false;
  }
}
