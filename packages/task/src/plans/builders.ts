import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
import * as asyncIter from "@millrace/iter/async";
import { guardKeys } from "./guard-keys.ts";

type Builder = (...args: unknown[]) => unknown;

/**
 * The calls that a plan may hold. They are listed, rather than taken from the packages whole, since
 * a plan may come from another machine, and must reach nothing that acts as soon as it is called.
 */
const CORE = `
  flow compose flowAsync compile partial partialRight partialNamed curry curryNamed flip rearrange
  spread gather mapArgs byArity constant tap negate allOf anyOf when maybe
  repeated juxt combine sumOf productOf mapEach withField trampoline fromNames wrap trace`;
const STREAMING = `
  map filter reject compact flatMap flatten take drop takeLast takeWhile dropWhile slice scan
  enumerate peek chunk windows pairwise groupRuns unique uniqueBy dropRepeats intersperse cached
  toArray toSet toMap reduce forEach count sum sumBy mean min max minBy maxBy allMinBy allMaxBy
  first last nth find findIndex some every join keyBy groupBy countBy partition topK summarize`;
const SYNC_ONLY = `
  permutations combinations combinationsWithReplacement powerset reverse sort sortBy desc tee`;
const ASYNC_ONLY = "buffer batch";

function listed(module: object, names: string, prefix = ""): [string, Builder][] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [prefix + name, Reflect.get(module, name)]);
}

export const BUILDERS: ReadonlyMap<string, Builder> = new Map([
  ...listed(core, CORE),
  ...listed(iter, STREAMING + SYNC_ONLY),
  ...listed(asyncIter, `${STREAMING} ${ASYNC_ONLY}`, "async."),
  ["prop", guardKeys("prop", core.prop as Builder, (args) => args)],
  ["method", guardKeys("method", core.method as Builder, (args) => args.slice(0, 1))],
  ["byName", guardKeys("byName", core.byName as Builder, (args) => args.slice(1))],
  // It has no recipe, being a plain function, but is as well known as those that do.
  ["identity", () => core.identity],
]);
