import { explain, flow, pipe, recipe } from "@millrace/core";
import * as iter from "@millrace/iter";
import * as extend from "@millrace/iter/extend";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { generatedDuring, onPath, watched } from "../../iter/test/support/paths.ts";
import { transform } from "../src/index.ts";
import { compiled, evaluate, fileOf, uncompiled } from "./support/evaluate.ts";

/** What a function of a log gives or throws, and what it wrote there. */
function outcomeOf(run) {
  const log = [];
  try {
    return { result: run(log, watched), log };
  } catch (error) {
    return { error: `${error.name}: ${error.message}`, log };
  }
}

/** Expects an expression in `log` and `watched` to do the same compiled, and tells what that is. */
function same(body) {
  const text = `(log, watched) => ${body}`;
  const expected = outcomeOf(uncompiled(text));
  for (const path of ["plain", "generated"]) {
    expect(onPath(path, () => outcomeOf(compiled(text)))).toEqual(expected);
  }
  return expected;
}

describe("a compiled site throws what it would have", () => {
  it.each([
    ["pipe([1], map(3), sum())", "map: fn must be a function, got 3"],
    ["pipe([1], take(-1), sum())", "take: count must be a whole number of 0 or more, got -1"],
    ["pipe([1], take(1.5), sum())", "take: count must be a whole number of 0 or more, got 1.5"],
    ["pipe([1], map(String), sum(2))", "sum: the argument must be left out, as in sum(), got 2"],
    ["pipe([1], map(String), reduce(String))", "reduce: initial must be given, got undefined"],
    ["pipe([1], map(String), sum())", 'sum: each item must be a number, got "1"'],
    ["pipe(null, filter(String), sum())", "filter: the input must be a sync iterable, got null"],
    ["pipe(undefined, map(String))", "map: the input must be a sync iterable, got undefined"],
    ["pipe(5, take(+0), sum())", "take: the input must be a sync iterable, got 5"],
    ["pipe([1], sum(), count())", "count: the input must be a sync iterable, got 1"],
    ["pipe([1], map(String), 7, sum())", "pipe: step 2 must be a function, got 7"],
    ["flow(map(String), sum(), null)", "flow: step 3 must be a function, got null"],
    ["flow(map(String), sum())()", "map: the input must be a sync iterable, got undefined"],
  ])("%s", (text, message) => {
    expect(same(text).error).toContain(message);
  });

  it("on a second pass over an iterator, whichever code made the first", () => {
    const total = compiled("(items) => pipe(items, map(Math.abs), sum())");
    const plain = (items) => pipe(items, iter.sum());
    for (const [first, second] of [
      [total, total],
      [total, plain],
      [plain, total],
    ]) {
      const items = [1, 2].values();
      expect(first(items)).toBe(3);
      expect(() => second(items)).toThrow("The input was already read once");
    }
  });

  it("if iter runs another format", () => {
    const later = { ...extend, checkFormat: (format) => extend.checkFormat(format - 1) };
    for (const text of ["pipe([1], sum())", "pipe([1], map(String))", "flow(sum())"]) {
      expect(() => compiled(text, { "@millrace/iter/extend": later })).toThrow(
        "@millrace/iter runs format 1 of compiled code, got 0",
      );
    }
  });
});

describe("the order of evaluation", () => {
  const note = (name, value) => `(log.push("${name}"), ${value})`;

  it("is the arguments, then the check of the steps, then the run", () => {
    const site = (middle) =>
      `pipe(${note("source", "[1]")}, peek(${note("fn", '() => log.push("run")')}), toArray(), ${note("own", middle)}, nth(${note("index", 0)}))`;
    expect(same(site("(xs) => xs")).log).toEqual(["source", "fn", "own", "index", "run"]);
    expect(same(site("0")).log).toEqual(["source", "fn", "own", "index"]);
  });

  it("checks an operator's arguments before the next step's are evaluated", () => {
    expect(same(`pipe([], map(${note("fn", 1)}), nth(${note("index", 0)}))`).log).toEqual(["fn"]);
  });

  it("calls a callback with the item alone, and no `this`", () => {
    const spy = "function (...args) { log.push([this, args]); return 1; }";
    const { log } = same(`[...pipe([5], map(${spy}), peek(${spy})), pipe([5], sumBy(${spy}))]`);
    expect(log).toEqual([5, 1, 5].map((item) => [undefined, [item]]));
  });
});

it("warns of an option that a step ignores", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(compiled("pipe([1, 2], drop(1, { compiledOption: 1 }), sum())")).toBe(2);
  expect(warn.mock.calls).toEqual([["drop: the option compiledOption is ignored. Remove it"]]);
});

describe("a machine of another shape", () => {
  const steps = ["take(0)", "take(+0)", "takeLast(+0)", "slice(2, +1)", "slice(2, +1, 1)"];

  it.each(steps)("closes the source unread: %s", (step) => {
    const source = "watched([1, 2], log), map(String)";
    for (const text of [`pipe(${source}, ${step}, toArray())`, `[...pipe(${source}, ${step})]`]) {
      const { result, log } = same(text);
      expect([result, log.map(([, event]) => event)]).toEqual([[], ["open", "close"]]);
    }
    expect(same(`pipe([1, 2], peek((x) => log.push(x)), ${step}, count())`).log).toEqual([]);
    expect(same(`[...pipe([1, 2], peek((x) => log.push(x)), ${step})]`).log).toEqual([]);
  });

  it("needs no callback where that is optional", () => {
    expect(same("pipe([1, 1, 2], dropRepeats(undefined), toArray())").result).toEqual([1, 2]);
    expect(same("[...pipe([1, 1, 2], dropRepeats(undefined))]").result).toEqual([1, 2]);
    expect(same("pipe([1, 1, 2], groupRuns(undefined), count())").result).toBe(2);
  });
});

describe("a source", () => {
  it.each([
    ["grows", "x < 3 && xs.push(x + 2)", [1, 2, 3, 4]],
    ["shrinks", "xs.pop()", [1]],
  ])("is read as it %s", (_name, change, expected) => {
    const steps = `xs, peek((x) => ${change})`;
    expect(same(`((xs) => pipe(${steps}, toArray()))([1, 2])`).result).toEqual(expected);
    expect(same(`((xs) => [...pipe(${steps})])([1, 2])`).result).toEqual(expected);
  });

  it("is read through an iterator of its own, even if it is an array", () => {
    const source = "Object.assign([1], { *[Symbol.iterator]() { yield 7; } })";
    expect(same(`pipe(${source}, sum())`).result).toBe(7);
    expect(same(`[...pipe(${source}, map(String))]`).result).toEqual(["7"]);
  });

  it("may be endless", () => {
    expect(same("pipe(countFrom(3, 2), filter((x) => x % 5 === 0), nth(1))").result).toBe(15);
  });

  it.each(["Array(50_000).fill(1)", "new Set(range(50_000))", "range(50_000)"])(
    "needs no generated code: %s",
    (source) => {
      const run = compiled(`() => [
        pipe(${source}, map(() => 2), sum()),
        flow(map(() => 2), sum())(${source}),
      ]`);
      const texts = generatedDuring(() => expect(run()).toEqual([100_000, 100_000]));
      expect(texts).toEqual([]);
    },
  );
});

describe("a pipe with no terminal", () => {
  it("is lazy, and starts afresh on each pass", () => {
    const { result, log } = same(`{
      const items = pipe([1, 2, 3], peek((x) => log.push(x)), take(2), enumerate());
      log.push("made");
      return [[...items], [...items], pipe(items, count())];
    }`);
    expect(log).toEqual(["made", 1, 2, 1, 2, 1, 2]);
    expect(result[1]).toEqual(result[0]);
  });

  it("has an iterator that is over after an error or a `return`, and cannot be entered twice", () => {
    const { result } = same(`{
      const start = (fn) => pipe([1, 2, 3], map(fn))[Symbol.iterator]();
      const failing = start(() => reentered.next());
      const reentered = failing;
      try { failing.next(); } catch (error) { log.push(error.message); }
      const left = start(String);
      return [failing.next(), left.next(), left.return(), left.next(), left[Symbol.iterator]() === left];
    }`);
    const over = { value: undefined, done: true };
    expect(result).toEqual([over, { value: "1", done: false }, over, over, true]);
  });

  it.each([
    ["the consumer leaves", "map(String)", "break;", "close failed"],
    ["a step stops", "take(1)", "", "close failed"],
    ["a callback throws", "map((x) => x.no.such)", "", "Cannot read"],
  ])("closes its source once when %s, even if that throws", (_name, step, body, message) => {
    const { error, log } = same(`{
      const next = () => ({ value: 1 });
      const close = () => { log.push("close"); throw new Error("close failed"); };
      const source = { [Symbol.iterator]: () => ({ next, return: close }) };
      for (const _ of pipe(source, ${step})) { ${body} }
    }`);
    expect(error).toContain(message);
    expect(log).toEqual(["close"]);
  });

  it("refuses an iterator's result that is not an object", () => {
    const source = "{ [Symbol.iterator]: () => new (class { next() { return 1; } })() }";
    expect(same(`[...pipe(${source}, map(String))]`).error).toContain("must be an object, got 1");
  });

  it("can be built up 20,000 deep", () => {
    const text = `{
      let items = [0];
      for (let i = 0; i < 20_000; i++) items = pipe(items, map((x) => x + 1));
      return [...items, pipe(items, sum())];
    }`;
    expect(same(text).result).toEqual([20_000, 20_000]);
  });
});

describe("a compiled flow", () => {
  it("has the same recipe, and flattens into another", () => {
    const total = compiled("flow(map(Math.abs), sum(), String)");
    const plain = flow(iter.map(Math.abs), iter.sum(), String);
    expect(recipe(total).args.map(explain)).toEqual(recipe(plain).args.map(explain));
    expect(explain(flow(Array.of, total))).toBe(explain(flow(Array.of, plain)));
    expect([total([-1, 2]), flow(Array.of, total)(-4)]).toEqual(["3", "4"]);
  });

  it("has the same name and length", () => {
    same("[flow(sum()), flow(sum(), String)].map(({ name, length }) => [name, length])");
  });

  it("gives `this` and every argument to a first step of the user's", () => {
    const text = "flow(function (a, b) { return [this, a, b]; }, sum()).call(1, 2, 3)";
    expect(same(text).result).toBe(6);
  });

  it("flattens the flows inside it, however many", () => {
    const grown = compiled(`(() => {
      let steps = flow(map(Math.abs));
      for (let i = 0; i < 20_000; i++) steps = flow(steps, map((x) => x + 1));
      return steps;
    })()`);
    expect(recipe(grown).args).toHaveLength(20_001);
    expect([...grown([-1])]).toEqual([20_001]);
  });
});

describe("the text at a site, from which a task has its identity", () => {
  const textOf = (site, { before = "0", file = "file.cjs" } = {}) =>
    String(evaluate(transform(fileOf(`(${before}, (xs) => ${site})`), file).code));

  it("changes with each operator and argument", () => {
    const sites = [
      "pipe(xs, map((x) => x), sum())",
      "pipe(xs, map((x) => x), max())",
      "pipe(xs, filter((x) => x), sum())",
      "pipe(xs, map((x) => -x), sum())",
      "pipe(xs, take(1), sum())",
      "pipe(xs, take(2), sum())",
      "pipe(xs, drop(2), sum())",
      "flow(drop(2), sum())",
      "flow(drop(2), max())",
    ];
    expect(new Set(sites.map((site) => textOf(site))).size).toBe(sites.length);
  });

  it("stays the same with other sites in the file, and in another folder", () => {
    const site = "pipe(xs, map((x) => x), sum())";
    const before = `(xs) => pipe(xs, map((x) => 2 * x), sum()), (xs) => 1 + ${site}`;
    expect(textOf(site, { before, file: "elsewhere/other.cjs" })).toBe(textOf(site));
  });
});
