import { expect, test } from "vitest";
import { checkMilliseconds, checkOptionNames } from "./index.ts";

const names = ["a", "b"];
const wording = { record: "an object", option: "each option", choices: "a or b" };

test.each([
  [null, undefined, "f: options must be a record such as { a, b }, got null"],
  [[], undefined, "f: options must be a record such as { a, b }, got an array"],
  [{ a: 1, c: undefined }, undefined, 'f: an option must be one of a, b, got "c"'],
  [4, wording, "f: options must be an object, got 4"],
  [{ c: 1 }, wording, 'f: each option must be a or b, got "c"'],
])("the options %j are refused", (options, words, message) => {
  expect(() => checkOptionNames("f", options, names, words)).toThrow(new TypeError(message));
});

test.each([
  [0, RangeError],
  [Number.NaN, RangeError],
  ["5", TypeError],
  [undefined, TypeError],
])("%o is not a duration", (value, Kind) => {
  expect(() => checkMilliseconds("f", "ttl", value)).toThrow(Kind);
});
