import fc from "fast-check";
import { expect, test } from "vitest";
import { ellipsis, newAxis, span, zeros } from "../../index.ts";
import { parseIndex } from "./parse.ts";

const parse = (text) => parseIndex("select", text);

test.each([
  [" ", []],
  ["1,", [1]],
  ["+1, - 2, -0, 1_000", [1, -2, 0, 1000]],
  [":, ::, 1:, :2, ::-1", [span(), span(), span(1), span(null, 2), span(null, null, -1)]],
  ["None:2:None", [span(null, 2)]],
  ["..., Ellipsis, None, np.newaxis", [ellipsis, ellipsis, newAxis, newAxis]],
  ["[0, -2,], [], [[True], [False]]", [[0, -2], [], [[true], [false]]]],
])("%j is read as Python reads it", (text, items) => {
  expect(parse(text)).toEqual(items);
});

test.each([
  ["1 2", 'select: expected "," at character 3 of index "1 2", got "2"'],
  ["1,,2", 'expected an integer, a slice, "...", None or a list at character 3'],
  ["1:2:3:4", 'expected "," at character 6'],
  ["1.5", 'expected an integer at character 1 of index "1.5", got "1.5"'],
  ["1e3", 'got "1e3"'],
  ["1+1", 'got "+"'],
  ["-", "got the end"],
  ["[0 1]", 'expected "," or "]"'],
  ["[0,", "got the end"],
  ["[:]", 'got ":"'],
  ["....", 'got "."'],
  ["Math.abs(0)", 'got "Math.abs"'],
])("%j is refused at the place of the fault", (text, message) => {
  expect(() => parse(text)).toThrow(SyntaxError);
  expect(() => parse(text)).toThrow(message);
});

test("a step of 0 is a wrong value, not wrong syntax", () => {
  expect(() => parse("::0")).toThrow(RangeError);
  expect(() => parse("::0")).toThrow("expected a step other than 0 at character 3");
});

test("items survive being written with any spacing", () => {
  const part = fc.option(fc.integer().filter(Boolean));
  const item = fc.oneof(
    fc.integer().map((n) => [n, [n]]),
    fc.tuple(part, part, part).map(([a, b, c]) => [span(a, b, c), [a, ":", b, ":", c]]),
    fc.constantFrom(ellipsis, newAxis).map((marker) => [marker, [marker]]),
    fc.array(fc.integer()).map((list) => [list, ["[", list.join(), "]"]]),
  );
  fc.assert(
    fc.property(fc.array(item), fc.constantFrom("", " ", "\n\t"), (items, gap) => {
      const text = items.map(([, tokens]) => tokens.join(gap)).join(`${gap},${gap}`);
      expect(parse(text)).toEqual(items.map(([value]) => value));
    }),
  );
});

function expectMatrixOrClearError(text) {
  try {
    const result = zeros([2, 3]).select(text);
    expect(result.sum()).toBe(0);
  } catch (error) {
    expect(error.name).toMatch(/^(Syntax|Range|Type)Error$/);
    expect(error.message).toMatch(/^select: .{10,500}$/s);
  }
}

test("any text gives a matrix or a clear error", () => {
  const unit = fc.constantFrom(..."0 1 -1 9 - + _ : : , , [ ] [0] . ... None True".split(" "), " ");
  const text = fc.oneof(fc.string({ unit }), fc.string({ unit: "binary" }), fc.json());
  fc.assert(fc.property(text, expectMatrixOrClearError), { numRuns: 3000 });
});

// Work that grew with the square of these lengths would never end, and recursion would overflow.
test.each([" ", "9", "1_", "-", "- ", ".", ":", "[", "0,", "[],", "None,", "...,", "a"])(
  "so does a very long run of %j",
  (unit) => {
    const run = unit.repeat(200_000);
    for (const text of [run, `${run}!`, `::${run}`, `[${run}]`]) expectMatrixOrClearError(text);
  },
);
