import { expect, it } from "vitest";
import { compile, compose, flow, flowAsync, partial, trace } from "../index.ts";

function traced(fn) {
  const events = [];
  return [trace(fn, (event) => events.push(event)), events];
}
const ms = expect.any(Number);

it("reports each step in the order in which it runs", () => {
  const bound = partial(Math.max, 1);
  for (const fn of [
    flow(bound, Math.sqrt),
    compose(Math.sqrt, bound),
    compile(flow(bound, Math.sqrt)),
  ]) {
    const [run, events] = traced(fn);
    expect(run(4, 9)).toBe(3);
    expect(events).toStrictEqual([
      { position: 1, name: "partial(max, 1)", input: 4, args: [4, 9], output: 9, ms },
      { position: 2, name: "sqrt", input: 9, args: [9], output: 3, ms },
    ]);
  }
});

it("reports a failing step, and lets its very error through", () => {
  const error = new Error("no");
  const fail = () => {
    throw error;
  };
  const [run, events] = traced(flow(String, fail, String));
  expect(() => run(1)).toThrow(expect.toSatisfy((thrown) => thrown === error));
  expect(events.slice(1)).toStrictEqual([
    { position: 2, name: "fail", input: "1", args: ["1"], error, ms },
  ]);
});

it("reports an async step when it settles", async () => {
  const [run, events] = traced(
    flowAsync(
      async (x) => x + 1,
      (x) => Promise.reject(x),
    ),
  );
  await expect(run(1)).rejects.toBe(2);
  expect(events).toMatchObject([{ output: 2 }, { input: 2, error: 2 }]);
});

it("treats any other function as one step, and keeps its name, length and `this`", () => {
  function scale(x) {
    return this.factor * x;
  }
  const [run, events] = traced(scale);
  expect([run.call({ factor: 2 }, 4), run.name, run.length]).toEqual([8, "scale", 1]);
  expect(events).toMatchObject([{ position: 1, name: "scale", output: 8 }]);
});

it("does not blame a step for the listener's error", () => {
  let reports = 0;
  const run = trace(Math.abs, () => JSON.parse(`{${reports++}`));
  expect(() => run(1)).toThrow(SyntaxError);
  expect(reports).toBe(1);
});
