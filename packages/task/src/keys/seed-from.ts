import { Encoder } from "../values/internal/encoder.ts";
import { worded } from "../values/internal/refusal.ts";
import { HashOutput } from "./sha256.ts";

/**
 * A random seed, from 0 to 2³² − 1, that depends only on a value. It is the same on every thread
 * and machine, and in every release. The order of a record's keys does not count.
 *
 * It takes exactly one value: put several in a list or a record. Among 10,000 seeds there is about
 * a 1% chance that two are equal.
 *
 * @example
 * seedFrom({ sample: 1, rate: 2 }) === seedFrom({ rate: 2, sample: 1 }); // => true
 */
export function seedFrom(value: unknown, ...surplus: never[]): number;
export function seedFrom(...args: unknown[]): number {
  if (args.length !== 1) {
    throw new TypeError(
      `seedFrom: it takes one value, got ${args.length}; put several in a list or a record, as in seedFrom([a, b])`,
    );
  }
  try {
    const digest = new Encoder(new HashOutput("millrace/seed/1\n"), true).encode(args[0]);
    return Number.parseInt(digest.slice(0, 8), 16);
  } catch (error) {
    throw worded("seedFrom", "value", error);
  }
}
