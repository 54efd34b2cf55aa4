import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { withRecipe } from "../extend/index.ts";
import { compose, flow, pipe, recipe } from "../index.ts";

const append = (letter) => (text) => text + letter;
const increment = (x) => x + 1;

describe("flow, compose and pipe", () => {
  it("apply any number of steps in their order", () => {
    for (let length = 0; length < 150; length++) {
      const marks = Array.from({ length }, (_, i) => `${i},`);
      const steps = marks.map(append);
      expect(flow(...steps)("")).toBe(marks.join(""));
      expect(pipe("", ...steps)).toBe(marks.join(""));
      expect(compose(...steps)("")).toBe(marks.toReversed().join(""));
    }
  });

  it.each([0, 1, 4, 7, 8, 20, 100])(
    "give only the first step `this` and all arguments (%i more)",
    (more) => {
      function first(a, b) {
        return [this.base + a + b];
      }
      function later(...args) {
        expect([this, args.length]).toEqual([undefined, 1]);
        return args[0];
      }
      const owner = { base: 100, run: flow(first, ...Array(more).fill(later)) };
      expect(owner.run(1, 2)).toEqual([103]);
    },
  );

  it("name a step that is not a function, before anything runs", () => {
    const step = vi.fn();
    expect(() => flow(step, 3)).toThrow(new TypeError("flow: step 2 must be a function, got 3"));
    expect(() => compose(null, step)).toThrow("compose: step 1 must be a function, got null");
    expect(() => pipe(1, step, undefined)).toThrow(
      "pipe: step 2 must be a function, got undefined",
    );
    expect(step).not.toHaveBeenCalled();
  });
});

describe("nested flows", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.string({ minLength: 1, maxLength: 1 }),
      fc.record({ reversed: fc.boolean(), parts: fc.array(tie("tree"), { maxLength: 9 }) }),
    ),
  }));
  function build(node) {
    if (typeof node === "string") return append(node);
    const parts = node.parts.map(build);
    return node.reversed ? compose(...parts.reverse()) : flow(...parts);
  }
  const letters = (node) => (typeof node === "string" ? [node] : node.parts.flatMap(letters));

  it("flatten, whichever way they are grouped", () => {
    fc.assert(
      fc.property(tree, (node) => {
        const built = flow(build(node));
        expect(built("")).toBe(letters(node).join(""));
        expect(recipe(built).args.map((step) => step(""))).toEqual(letters(node));
      }),
    );
  });

  it("read back in the order of the outer call", () => {
    const [a, b, c] = ["a", "b", "c"].map(append);
    expect(recipe(compose(flow(a, b), c))).toEqual({ op: "compose", args: [b, a, c] });
  });

  it("can grow one step at a time to 200,000", () => {
    let built = flow();
    for (let i = 0; i < 200_000; i++) {
      built = i % 2 ? flow(built, increment) : compose(built, increment);
    }
    expect(built(0)).toBe(200_000);
    expect(recipe(built).args).toHaveLength(200_000);
  });

  it("ignore a recipe that was copied onto another function", () => {
    const impostor = Object.assign(() => "own", flow(increment, increment));
    expect(recipe(impostor)).toBeUndefined();
    expect(flow(impostor, append("!"))(0)).toBe("own!");
  });
});

describe("the merge hook", () => {
  it("gets each run of neighbours that share it, and leaves the recipe alone", () => {
    const runs = [];
    function merge(steps) {
      const amounts = steps.map((step) => recipe(step).args[0]);
      runs.push(amounts);
      return [(x) => amounts.reduce((a, b) => a + b, x)];
    }
    const add = (n) => withRecipe((x) => x + n, "add", [n], merge);
    const built = flow(add(1), flow(add(2)), Math.sqrt, add(3), Math.abs, add(4), add(5));
    expect(runs).toEqual([
      [1, 2],
      [4, 5],
    ]);
    expect(built(6)).toBe(15);
    expect(recipe(built).args).toHaveLength(7);
  });
});
