import { getHeapStatistics } from "node:v8";
import { type AsyncInput, filter } from "@millrace/iter/async";
import { InputError } from "../input/input-error.ts";

/** The most that a `Set` can hold. */
const MOST_LINES = 2 ** 24;

/** The cost of a string and its place in a set, besides its characters. */
const BYTES_PER_ENTRY = 64;

/** The part of the heap's limit that is for short-lived values, with room for one long line. */
const RESERVED_BYTES = 64 * 2 ** 20;

/** Like the library's `unique`, but stops with a message before memory runs out. */
export function unique(lines: AsyncInput<string>): AsyncInput<string> {
  const seen = new Set<string>();
  let room = (getHeapStatistics().heap_size_limit - RESERVED_BYTES) * 0.75;

  return filter((line: string): boolean => {
    if (seen.has(line)) return false;
    room -= BYTES_PER_ENTRY + 2 * line.length;
    if (room < 0 || seen.size === MOST_LINES) {
      throw new InputError(
        `unique cannot hold more than ${seen.size} distinct lines; sort the file and use drop-repeats`,
      );
    }
    // A copy, because a line is a slice that would keep its whole block of the file alive.
    seen.add(Buffer.from(line).toString());
    return true;
  })(lines);
}
