import fc from "fast-check";
import { expect, it } from "vitest";
import { graph } from "./graph.ts";

const small = fc.nat(3);
const shapes = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), small), {
  minLength: 1,
  maxLength: 10,
});
const edits = fc.array(fc.tuple(fc.nat(2), small, fc.nat(), fc.boolean()), { maxLength: 8 });

/** Each node reads one value to choose which of two others to read, and some can fail. */
function randomGraph(shape, async, calls) {
  return shape.reduce((g, [test, yes, no, kind], index) => {
    const name = (pick) => `v${pick % (index + 3)}`;
    const finish = (value) => {
      if (kind === 3 && value === 2) throw new Error(`failed ${index}`);
      return (value + kind) % 3;
    };
    const compute = async
      ? async (v) => finish(await v[name((await v[name(test)]) % 2 ? yes : no)])
      : (v) => finish(v[name(v[name(test)] % 2 ? yes : no)]);
    return g.node(`v${index + 3}`, (v) => {
      calls.push(index);
      return compute(v);
    });
  }, graph());
}

const outcome = (run, name) => (async () => run[name])().catch((error) => error.message);

it.each([false, true])("updates to what a fresh run gives (async: %s)", async (async) => {
  await fc.assert(
    fc.asyncProperty(shapes, edits, async (shape, changes) => {
      const [calls, freshCalls] = [[], []];
      const g = randomGraph(shape, async, calls);
      const model = randomGraph(shape, async, freshCalls);
      let inputs = { v0: 0, v1: 1, v2: 2 };
      let run = g.run(inputs);
      const history = [];
      let quiet = true;
      for (const [input, value, pick, wait] of changes) {
        inputs = { ...inputs, [`v${input}`]: value };
        run = g.update(run, { [`v${input}`]: value });
        history.push([run, inputs]);
        const name = `v${3 + (pick % shape.length)}`;
        calls.length = freshCalls.length = 0;
        const result = outcome(run, name);
        quiet &&= wait || !async;
        if (!wait) continue;
        expect(await result).toBe(await outcome(model.run(inputs), name));
        if (!quiet) continue;
        expect(freshCalls).toEqual(expect.arrayContaining(calls));
        expect(new Set(calls).size).toBe(calls.length);
      }
      for (const [old, given] of history) {
        for (const name of Object.keys(old)) {
          expect(await outcome(old, name)).toBe(await outcome(model.run(given), name));
        }
      }
    }),
    { numRuns: 300 },
  );
});
