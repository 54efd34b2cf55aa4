import { canGenerate, FORBIDDEN, type Host } from "./setting.ts";

let serial = 0;

/**
 * Makes a function from source text, or gives `undefined` where code generation is
 * forbidden. Write only your own templates into `body`, and pass users' values as arguments.
 *
 * @example
 * generate<(a: number) => number>("a", "return a + 1")?.(1); // => 2
 */
export function generate<F>(parameters: string, body: string): F | undefined {
  if (!canGenerate()) return undefined;
  try {
    // V8 shares what it learns between functions of equal text, so the number keeps them apart.
    return Function(parameters, `${body}//${serial++}`) as F;
  } catch {
    // Hosts refuse with errors of many kinds. Each further attempt could file a violation report.
    (globalThis as Host)[FORBIDDEN] = true;
    return undefined;
  }
}
