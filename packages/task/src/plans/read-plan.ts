import { _ } from "@millrace/core";
import type { Packed } from "../values/internal/attachments.ts";
import { parse } from "../values/internal/parse.ts";
import { BUILDERS } from "./builders.ts";

export type Callable = (...args: unknown[]) => unknown;

/** Gives the task that a plan asks for, or throws to say why not. */
export type FindTask = (name: string, identity: string) => (...args: never[]) => unknown;

/**
 * Rebuilds the function that `writePlan` or `packPlan` wrote, and takes over the buffers of the latter.
 * It calls only the builders of core and iter, and evaluates no text. Errors name `op`.
 *
 * @example
 * readPlan("receive", writePlan("send", sum()).text, findIn("receive", []))([1, 2]); // => 3
 */
export function readPlan(op: string, text: Packed, find: FindTask): Callable {
  function build(kind: string, [name, detail]: unknown[]): unknown {
    if (kind === "Hole") return _;
    if (typeof name !== "string") return undefined;
    if (kind === "Task" && typeof detail === "string") return find(name, detail);
    if (kind !== "Call" || !Array.isArray(detail)) return undefined;
    const builder = BUILDERS.get(name);
    if (!builder)
      throw new SyntaxError(
        `it calls ${JSON.stringify(name.slice(0, 40))}, which this release does not know`,
      );
    return builder(...detail);
  }

  try {
    const fn = parse(text, build);
    if (typeof fn !== "function") throw new SyntaxError("it does not describe a function");
    return fn as Callable;
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    throw new SyntaxError(`${op}: the plan cannot be read: ${cause.message}`, { cause });
  }
}
