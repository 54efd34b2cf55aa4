import { afterEach, describe, expect, it } from "vitest";
import { compile, explain, flow, partial, setCodeGeneration } from "../index.ts";

afterEach(() => setCodeGeneration(true));

describe.each([true, false])("with code generation %s", (allowed) => {
  it("passes on `this` and any number of arguments", () => {
    setCodeGeneration(allowed);
    const compiled = compile(
      flow(function (...args) {
        return [this, ...args];
      }, Object.freeze),
    );
    for (let count = 0; count < 8; count++) {
      const args = Array.from({ length: count }, (_, i) => i);
      expect(compiled(...args)).toStrictEqual([undefined, ...args]);
      expect(compiled.call("self", ...args)).toStrictEqual(["self", ...args]);
    }
  });

  it("can be read back, and leaves the function's own recipe alone", () => {
    setCodeGeneration(allowed);
    const fn = partial(Math.max, "secret");
    expect(explain(compile(fn))).toBe('compile(partial(max, "secret"))');
    expect(explain(fn)).toBe('partial(max, "secret")');
    expect(String(compile(fn))).not.toContain("secret");
  });
});

it("refuses what is not a function", () => {
  expect(() => compile("x => x")).toThrow('compile: fn must be a function, got "x => x"');
});
