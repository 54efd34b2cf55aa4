import { pipe, recipe } from "@millrace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as async from "../../src/async/index.ts";
import * as sync from "../../src/index.ts";
import * as operators from "../../src/operators/index.ts";
import * as terminals from "../../src/terminals/index.ts";
import { OPERATORS, TERMINALS } from "../support/catalogue.ts";
import { watched } from "../support/paths.ts";
import { forbidUnhandledRejections } from "./support.ts";

forbidUnhandledRejections();

const TWINS = { ...async };

/** The async twin of a step or of a flow of steps, rebuilt from its recipe. */
function twinsOf(step, slow) {
  const { op, args } = recipe(step);
  if (op === "flow") return args.flatMap((inner) => twinsOf(inner, slow));
  if (op === "summarize") {
    const fields = Object.entries(args[0]).map(([name, inner]) => [name, ...twinsOf(inner, slow)]);
    return [async.summarize(Object.fromEntries(fields))];
  }
  return [TWINS[op](...args.map((arg) => (typeof arg === "function" ? slow(arg) : arg)))];
}

function build(entries, log) {
  return entries.map(([entry, n], position) => {
    const spy = (fn) =>
      Object.assign(
        (...args) => {
          log.push([position, ...structuredClone(args)]);
          return fn(...args);
        },
        { arity: fn.length },
      );
    return entry(n, spy, log)[0]();
  });
}

function asAsync(iterable) {
  return {
    [Symbol.asyncIterator]() {
      const iterator = iterable[Symbol.iterator]();
      return { next: async () => iterator.next(), return: async () => iterator.return() };
    },
  };
}

async function outcome(action) {
  try {
    return { value: await action() };
  } catch (error) {
    return { error: error.message };
  }
}

const pick = (catalogue) => fc.tuple(fc.constantFrom(...Object.values(catalogue)), fc.nat(5));

test("an async pipeline gives the results, calls, reads and closes of its sync twin", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.nat(10), { maxLength: 15 }),
    fc.array(pick(OPERATORS), { maxLength: 5 }),
    pick(TERMINALS),
    fc.integer({ min: -1, max: 30 }),
    fc.infiniteStream(fc.boolean()),
    async (items, steps, terminal, failAt, coins) => {
      const flip = () => coins.next().value;
      const slow =
        (fn) =>
        (...args) =>
          flip() ? (async () => fn(...args))() : fn(...args);
      const entries = [...steps, terminal];
      const [expectedLog, log] = [[], []];
      const expected = await outcome(() =>
        pipe(watched(items, expectedLog, { failAt }), ...build(entries, expectedLog)),
      );
      const source = watched(items, log, { failAt });
      const twins = build(entries, log).flatMap((step) => twinsOf(step, slow));
      expect(await outcome(() => pipe(flip() ? source : asAsync(source), ...twins))).toEqual(
        expected,
      );
      expect(log).toEqual(expectedLog);
    },
  );
  await fc.assert(property, { numRuns: 1500 });
});

test("every streaming operator and every terminal has a twin", () => {
  expect(Object.keys(async).sort()).toEqual(
    [...Object.keys({ ...operators, ...terminals }), "batch", "buffer", "cached", "merge"].sort(),
  );
});

test("a twin's recipe names it apart from the sync step, with the same arguments", () => {
  for (const entry of Object.values({ ...OPERATORS, ...TERMINALS })) {
    const [step] = build([[entry, 2]], []);
    if (["flow", "summarize"].includes(recipe(step).op)) continue;
    const { op, args } = recipe(step);
    expect(recipe(TWINS[op](...args))).toEqual({ op: `async.${op}`, args });
  }
});

test("a sync step refuses an async sequence", () => {
  expect(() => pipe([1], async.map(String), sync.toArray())).toThrow("must be a sync iterable");
});
