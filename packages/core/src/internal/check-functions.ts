import { refuse } from "../extend/checks.ts";

/** Throws unless every value is a function, naming the odd one by its position, counted from 1. */
export function checkFunctions(op: string, noun: string, values: readonly unknown[]): void {
  const odd = values.findIndex((value) => typeof value !== "function");
  if (odd >= 0) refuse(op, `${noun} ${odd + 1}`, "a function", values[odd]);
}
