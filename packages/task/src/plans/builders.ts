import * as core from "@millrace/core";
import * as iter from "@millrace/iter";
import * as asyncIter from "@millrace/iter/async";
import type { AllListed } from "./builders.types.ts";
import { guardKeys } from "./guard-keys.ts";

type Builder = (...args: unknown[]) => unknown;

// The calls that a plan may hold. A plan may come from another machine, so it must not reach a
// function that acts as soon as it is called. For that reason the builders are listed by name, and
// this file does not compile until every export of core and iter is in one of its lists.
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

/** Builders that `BUILDERS` adds one by one. */
type CoreSpecial = "prop method byName identity";

// Exports that a plan may not call: they act at once, make data, or make a function that can change.
type CoreRefused = `
  _ bounce chain decorator explain family late pipe pipeAsync recipe setCodeGeneration times unwrap`;
type SyncRefused = `
  cartesian concat countFrom cycle grid interleave iterate mergeSorted mergeSortedBy nthCartesian
  range setCodeGeneration zip zipLongest zipStrict`;
type AsyncRefused = "merge";

// An error here names a new export. Add it to a list of builders, or to a list of refused exports.
true satisfies AllListed<typeof core, typeof CORE | CoreSpecial | CoreRefused>;
true satisfies AllListed<typeof iter, typeof STREAMING | typeof SYNC_ONLY | SyncRefused>;
true satisfies AllListed<typeof asyncIter, typeof STREAMING | typeof ASYNC_ONLY | AsyncRefused>;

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
  // `identity` is a plain function with no recipe, so a plan writes it as a call with no arguments.
  ["identity", () => core.identity],
]);
