import { refuse } from "../extend/checks.ts";

/** The setting is global, so that it reaches every copy of every package. */
export const FORBIDDEN: unique symbol = /* @__PURE__ */ Symbol.for("millrace.plain");

export type Host = { [FORBIDDEN]?: boolean };

/**
 * False once code generation is turned off, or the host has refused it.
 *
 * @example
 * canGenerate(); // => true
 */
export function canGenerate(): boolean {
  return !(globalThis as Host)[FORBIDDEN];
}

/**
 * Allows or forbids code generation in all Millrace packages. Results are the same either way.
 *
 * Where the host forbids it, Millrace finds that out by one failed attempt. Call this first on a
 * page that reports violations of its Content-Security-Policy, and there is no attempt.
 *
 * @example
 * setCodeGeneration(false); // => undefined
 */
export function setCodeGeneration(allowed: boolean): void {
  if (typeof allowed !== "boolean") refuse("setCodeGeneration", "allowed", "a boolean", allowed);
  (globalThis as Host)[FORBIDDEN] = !allowed;
}
