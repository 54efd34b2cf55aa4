import type { TaskInfo } from "../identity/task-info.ts";
import { encodePlan } from "../plans/write-plan.ts";
import { Encoder } from "../values/internal/encoder.ts";
import { worded } from "../values/internal/refusal.ts";
import { HashOutput } from "./sha256.ts";

/** Gives the cache keys for calls of one function, as its bound values stood when this was made. */
export interface KeyMaker {
  /** The tasks that the function is built from, each once, in the order in which they are met. */
  readonly tasks: readonly TaskInfo[];
  /** True if no bound value can change, so that this stays right for good. */
  readonly isFixed: boolean;
  /** The key of the call with these arguments. */
  key(args: readonly unknown[]): string;
}

/**
 * `fingerprint` for many calls: it hashes the function and its bound values once. Errors name `op`.
 *
 * @example
 * keyMaker("save", sum()).key([[1, 2]]) === fingerprint(sum(), [1, 2]); // => true
 */
export function keyMaker(op: string, fn: unknown): KeyMaker {
  const { text: digest, tasks, isFixed } = encodePlan(op, fn, new HashOutput(""), true);
  const prefix = `millrace/key/1\n${digest}\n`;
  return {
    tasks,
    isFixed,
    key(args: readonly unknown[]): string {
      try {
        return new Encoder(new HashOutput(prefix), true).encodeArguments(args);
      } catch (error) {
        throw worded(op, "args", error);
      }
    },
  };
}
