import * as core from "@millrace/core";
import { _, explain, flow, late, partial, partialNamed } from "@millrace/core";
import * as iter from "@millrace/iter";
import * as asyncIter from "@millrace/iter/async";
import { describe, expect, it } from "vitest";
import { fromPlan, task, toPlan } from "../index.ts";
import { BUILDERS } from "./builders.ts";

const add = task("add", (a, b) => a + b);
const square = task("square", (x) => x * x);
const list = task("list", (...args) => args);
const sent = (fn) => fromPlan(JSON.parse(JSON.stringify(toPlan(fn))), { add, square, list });

describe("a rebuilt function prints and acts as the original", () => {
  it.each([
    [square, [3]],
    [partial(list, _, -0, new Map([[1n, undefined]])), [1]],
    [partialNamed(list, { z: 1, series: Float64Array.of(1, 2), ["__proto__"]: 2 }), [{ b: 2 }]],
    [core.compile(core.compose(square, core.identity, core.flip(add))), ["1", "2"]],
    [core.curry(add)(1), [2]],
    [core.prop("constructor"), [{ constructor: 1 }]],
    [core.curryNamed(list, ["a", "b"])({ a: 1 }), [{ b: 2 }]],
    [core.mapEach({ a: square, b: core.constant([1]) }), [{ a: 2, b: 0 }]],
    [core.fromNames({ square }, ["square", "square"]), [2]],
    [core.combine(add, core.sumOf(square, square), core.repeated(square, 2)), [2]],
    [
      core.when(core.negate(core.prop("length")), core.constant("none"), core.method("at", -1)),
      ["ab"],
    ],
    [core.mapArgs(core.byArity({ 2: add }), { 1: square }), [1, 3]],
    [flow(iter.map(square), iter.sum()), [[1, 2, 3]]],
    [iter.summarize({ items: iter.count(), total: iter.sumBy(square) }), [[1, 2, 3]]],
    [
      flow(iter.scan(add, 10), iter.sortBy(iter.desc(square)), iter.slice(1), iter.join("|")),
      [[1, 2]],
    ],
    [
      core.flowAsync(
        asyncIter.map(square, { concurrency: 2 }),
        asyncIter.batch({ size: 2 }),
        asyncIter.toArray(),
      ),
      [[1, 2, 3]],
    ],
  ])("case %#", async (fn, args) => {
    const rebuilt = sent(fn);
    expect(toPlan(rebuilt)).toEqual(toPlan(fn));
    expect(explain(rebuilt)).toBe(explain(fn));
    expect(await rebuilt(...args)).toStrictEqual(await fn(...args));
  });
});

it("covers every builder of core and iter", () => {
  const left = (module, prefix = "") =>
    Object.keys(module)
      .filter((name) => !BUILDERS.has(prefix + name))
      .sort()
      .join(" ");
  // These act at once, make data, or make no function that a plan could stand for.
  expect(left(core)).toBe(
    "_ bounce chain decorator explain family late pipe pipeAsync recipe setCodeGeneration times unwrap",
  );
  expect(left(iter)).toBe(
    "cartesian concat countFrom cycle grid interleave iterate mergeSorted mergeSortedBy nthCartesian range setCodeGeneration zip zipLongest zipStrict",
  );
  expect(left(asyncIter, "async.")).toBe("merge");
  for (const builder of BUILDERS.values()) expect(builder).toBeTypeOf("function");
});

it("holds no source text, and shares nothing with the function", () => {
  const data = [1];
  const plan = toPlan(partial(list, data));
  data.push(2);
  fromPlan(plan, [list])()[0].push(3);
  expect(fromPlan(plan, [list])()).toEqual([[1]]);
  expect(JSON.stringify(plan)).not.toContain("=>");
});

it("finds tasks inside exported lists, records and recipes", () => {
  for (const exported of [
    { all: [square] },
    { default: { task: partial(square, 1) } },
    new Set([square]),
  ]) {
    expect(fromPlan(toPlan(square), exported)).toBe(square);
  }
});

describe("is refused", () => {
  const times = (n) => task("times", (x) => n * x);
  const call = (name, args) => ({ format: 1, fn: { $: ["Call", name, args] } });

  it.each([
    [
      () => toPlan(Math.abs),
      'toPlan: fn is a plain function, which cannot be stored or sent; name it with task("a name", fn)',
    ],
    [() => toPlan({ task: () => 1 }.task), "toPlan: fn is a plain function, which"],
    [
      () =>
        toPlan(
          flow(
            square,
            iter.map((x) => x),
          ),
        ),
      "fn > flow argument 2 > map argument 1 is the plain function (x) => x, which",
    ],
    [
      () => toPlan(partialNamed(list, { n: late(Date.now) })),
      "fn > partialNamed argument 2.n is late(now), which may change at any time; bind its value",
    ],
    [
      () => toPlan(partial(list, { url: new URL("a:b") })),
      "fn > partial argument 2.url is an instance of URL",
    ],
    [() => toPlan(flow(times(2), times(3))), 'two different functions are both the task "times"'],
    [() => fromPlan(toPlan(times(2)), [times(2), times(3)]), "two different functions"],
    [() => fromPlan(toPlan(add), { square }), 'fromPlan: there is no task "add" among ["square"]'],
    [
      () => fromPlan(toPlan(task("add", Math.max, { version: 2 })), [add]),
      /asked for is version 2, and this one's is source #\w{12}/,
    ],
    [
      () => fromPlan({ ...toPlan(add), format: 2 }, [add]),
      "the plan has format 2, and this release reads 1",
    ],
    [() => fromPlan(null, []), "fromPlan: plan must be what toPlan returned, got null"],
    [() => fromPlan({ format: 1, fn: 3 }, []), "it does not describe a function"],
    [
      () => fromPlan(call("times", [1, 1]), []),
      'it calls "times", which this release does not know',
    ],
    [() => fromPlan(call("constructor", ["1"]), []), "which this release does not know"],
    [() => fromPlan(call("method", ["constructor", "1"]), [])(add), 'the key "constructor"'],
    [() => fromPlan(call("prop", ["__proto__"]), [])({}), 'the key "__proto__"'],
    [() => sent(core.byName(list, "prototype"))(add), 'the key "prototype"'],
  ])("case %#", (action, message) => {
    expect(action).toThrow(message);
  });
});
