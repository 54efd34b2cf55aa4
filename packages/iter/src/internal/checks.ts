import { checkWholeNumber } from "@millrace/core/extend";
import { checkIterable } from "../engine/input.ts";

/** Throws unless the argument is a whole number of 0 or more, or `Infinity`. */
export function checkCount(op: string, argument: string, value: number): void {
  if (value !== Number.POSITIVE_INFINITY) checkWholeNumber(op, argument, value);
}

/** Throws unless every input is iterable, naming the odd one by its position, counted from 1. */
export function checkInputs(op: string, inputs: readonly unknown[]): void {
  for (const [i, input] of inputs.entries()) checkIterable(op, `input ${i + 1}`, input);
}
