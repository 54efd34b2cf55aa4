import { refuse } from "../../extend/checks.ts";

/** Copies an iterable argument. It refuses text, which would be taken letter by letter. */
export function listOf<T>(op: string, argument: string, items: Iterable<T>): T[] {
  if (typeof items !== "object" || typeof items?.[Symbol.iterator] !== "function") {
    refuse(op, argument, "a list", items);
  }
  return [...items];
}
