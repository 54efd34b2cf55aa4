import { afterEach, expect, it, vi } from "vitest";
import { canGenerate, generate } from "../extend/index.ts";
import { setCodeGeneration } from "../index.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  setCodeGeneration(true);
});

it("leaves it to the text whether the function is strict", () => {
  expect(generate("", '"use strict"; return this')()).toBeUndefined();
  expect(generate("...items", "return [this === globalThis, items]")(1)).toEqual([true, [1]]);
});

it("throws for text that is not valid, and leaves code generation on", () => {
  expect(() => generate("", "return (")).toThrow(SyntaxError);
  expect(canGenerate()).toBe(true);
});

it.each([EvalError, SyntaxError])("stops trying on a host that refuses with %o", (Refusal) => {
  vi.stubGlobal("Function", () => {
    throw new Refusal("not allowed");
  });
  const generated = generate("", "return 1");
  vi.unstubAllGlobals();
  expect([generated, canGenerate()]).toEqual([undefined, false]);
});
