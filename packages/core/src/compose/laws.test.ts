import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compose, flow, flowAsync, identity } from "../index.ts";

const step = fc.func(fc.integer());

describe.each([
  ["flow", flow],
  ["compose", compose],
  ["flowAsync", flowAsync],
])("%s", (_name, join) => {
  it("is associative, with identity as its unit", () =>
    fc.assert(
      fc.asyncProperty(step, step, step, fc.integer(), async (f, g, h, x) => {
        const expected = join === compose ? f(g(h(x))) : h(g(f(x)));
        expect(await join(join(f, g), h)(x)).toBe(expected);
        expect(await join(f, join(g, h))(x)).toBe(expected);
        expect([await join(identity, f)(x), await join(f, identity)(x)]).toEqual([f(x), f(x)]);
      }),
    ));
});
